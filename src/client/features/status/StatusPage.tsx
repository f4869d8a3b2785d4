import type { ReactNode } from 'react';

import { Section } from '@client/ui/display/Section';
import { Page } from '@client/ui/pages/Page';

import { jobsRead } from './api';
import { CheckList } from './CheckList';
import { JobList } from './JobList';
import { useText } from './texts';

export const reads = [jobsRead];

export default function StatusPage(): ReactNode {
  const t = useText();

  return (
    <Page heading={t('heading')}>
      <CheckList />
      <Section heading={t('jobs')}>
        <JobList />
      </Section>
    </Page>
  );
}
