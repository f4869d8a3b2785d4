import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';

import { EmptyState } from '@client/ui/EmptyState';
import { Page } from '@client/ui/Page';

import { RequestList } from './list/RequestList';
import { useRequestList } from './list/useRequestList';
import { NewRequestButton } from './NewRequestButton';
import { useText } from './texts';

export default function MyRequestsPage(): ReactNode {
  const t = useText();
  const list = useRequestList('mine');

  return (
    <Page heading={t('myRequests')} actions={<NewRequestButton />}>
      <RequestList
        label={t('myRequests')}
        list={list}
        empty={<EmptyState icon={FileText} title={t('noRequests')} hint={t('noRequestsHint')} />}
      />
    </Page>
  );
}
