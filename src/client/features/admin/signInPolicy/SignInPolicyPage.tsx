import type { ReactNode } from 'react';

import { FailureCallout } from '@client/ui/FailureCallout';
import { Page } from '@client/ui/Page';
import { Panel } from '@client/ui/Panel';

import { useReadSignInPolicyQuery } from './api';
import { PolicyForm } from './PolicyForm';
import { useText } from './texts';

export default function SignInPolicyPage(): ReactNode {
  const t = useText();
  const { data: policy, error, refetch } = useReadSignInPolicyQuery();

  return (
    <Page narrow heading={t('heading')} subheading={t('about')}>
      {error && <FailureCallout failure={error} onRetry={refetch} />}
      {policy && (
        <Panel sx={{ p: { xs: 2, sm: 3 } }}>
          <PolicyForm policy={policy} />
        </Panel>
      )}
    </Page>
  );
}
