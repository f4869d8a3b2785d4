import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router-dom';

import { defineRead } from '@client/api/pages';
import { Panels } from '@client/features/loading';
import { NewRequestButton, useFindPeopleQuery } from '@client/features/requests';
import { hasPermission, selectUser } from '@client/features/session';
import { Callout } from '@client/ui/feedback/Callout';
import { Page } from '@client/ui/pages/Page';

import { homeApi } from './api';
import { Charts } from './Charts';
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

/** Prompts the first admin to invite someone, since nobody can approve their own request. */
function InviteHint(): ReactNode {
  const t = useText();
  const { data: approvers } = useFindPeopleQuery({ q: '', canDecide: true });

  const invite = (
    <Button size="small" component={Link} to="/admin/users">
      {t('invite')}
    </Button>
  );

  return (
    approvers?.total === 1 && (
      <Callout tone="info" action={invite}>
        {t('onlyApprover')}
      </Callout>
    )
  );
}
