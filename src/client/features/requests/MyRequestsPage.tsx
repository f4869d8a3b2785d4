import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';

import { EmptyState } from '@client/ui/EmptyState';
import { Page } from '@client/ui/Page';

import { NewRequestButton } from './NewRequestButton';
import { RequestList } from './RequestList';
import { useText } from './texts';

export default function MyRequestsPage(): ReactNode {
  const t = useText();

  return (
    <Page heading={t('myRequests')} actions={<NewRequestButton />}>
      <RequestList
        label={t('myRequests')}
        view="mine"
        empty={<EmptyState icon={FileText} title={t('noRequests')} hint={t('noRequestsHint')} />}
      />
    </Page>
  );
}
