import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';

import { RequestList } from '@client/features/requests';
import { EmptyState } from '@client/ui/EmptyState';
import { Page } from '@client/ui/Page';

import { useText } from './texts';

export default function PendingPage(): ReactNode {
  const t = useText();

  return (
    <Page heading={t('pending')} subheading={t('pendingExplanation')}>
      <RequestList
        label={t('pending')}
        view="pending"
        empty={
          <EmptyState icon={Inbox} title={t('nothingPending')} hint={t('nothingPendingHint')} />
        }
      />
    </Page>
  );
}
