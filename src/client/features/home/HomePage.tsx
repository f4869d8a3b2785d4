import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { defineRead } from '@client/api/pages';
import { Panels } from '@client/features/loading';
import { NewRequestButton } from '@client/features/requests';
import { hasPermission, selectUser } from '@client/features/session';
import { Page } from '@client/ui/pages/Page';

import { homeApi } from './api';
import { Charts } from './Charts';
import { InviteHint } from './InviteHint';
import { RequestShortlist } from './RequestShortlist';
import { useText } from './texts';

export const reads = [defineRead(homeApi.endpoints.getOverview)];

export default function HomePage(): ReactNode {
  const t = useText();
  const user = useSelector(selectUser);
  const canFile = hasPermission(user, ['requests.file']);

  return (
    <Page
      heading={t('heading')}
      subheading={t('welcome', { name: user?.name ?? '' })}
      actions={<NewRequestButton />}
    >
      {hasPermission(user, ['users.manage', 'requests.decide']) && <InviteHint />}
      <Panels slot="homeNotices" props={{}} />
      {hasPermission(user, ['requests.decide']) && (
        <RequestShortlist
          heading={t('waiting')}
          view="pending"
          status="pending"
          emptyText={t('nothingWaiting')}
          url="/approvals/pending"
        />
      )}
      <RequestShortlist
        heading={t('returned')}
        view="mine"
        status="returned"
        url="/requests?status=returned"
      />
      {canFile && (
        <RequestShortlist
          heading={t('open')}
          view="mine"
          status="pending"
          emptyText={t('nothingOpen')}
          url="/requests?status=pending"
        />
      )}
      <Panels slot="home" props={{}} />
      <Charts />
    </Page>
  );
}
