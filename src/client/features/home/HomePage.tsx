import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { NewRequestButton } from '@client/features/requests';
import { holds, selectUser } from '@client/features/session';
import { Page } from '@client/ui/Page';

import { RequestGlance } from './RequestGlance';
import { useText } from './texts';

export default function HomePage(): ReactNode {
  const t = useText();
  const user = useSelector(selectUser);
  const canFile = holds(user, ['requests.file']);

  return (
    <Page
      heading={t('heading')}
      subheading={t('welcome', { name: user?.name ?? '' })}
      actions={canFile && <NewRequestButton />}
    >
      {holds(user, ['requests.decide']) && (
        <RequestGlance
          heading={t('waiting')}
          view="pending"
          emptyText={t('nothingWaiting')}
          url="/approvals/pending"
        />
      )}
      {canFile && (
        <RequestGlance
          heading={t('open')}
          view="mine"
          emptyText={t('nothingOpen')}
          url="/requests?status=pending"
        />
      )}
    </Page>
  );
}
