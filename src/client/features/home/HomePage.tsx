import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { Link as RouterLink } from 'react-router-dom';

import { defineRead } from '@client/api/pages';
import { Panels } from '@client/features/loading';
import {
  NewRequestButton,
  RequestTable,
  useFindPeopleQuery,
  useListRequestsQuery,
} from '@client/features/requests';
import { hasPermission, selectUser } from '@client/features/session';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { Page } from '@client/ui/pages/Page';
import type { RequestStatus, RequestView } from '@contract/requests/requests';

import { homeApi } from './api';
import { Charts } from './Charts';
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
    <Button size="small" component={RouterLink} to="/admin/users">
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

interface RequestShortlistProps {
  heading: string;
  view: RequestView;
  status: RequestStatus;
  /** Without this, an empty list is hidden. */
  emptyText?: string;
  /** The URL of the full list. */
  url: string;
}

/** The first few requests of a list. */
function RequestShortlist({
  heading,
  view,
  status,
  emptyText,
  url,
}: RequestShortlistProps): ReactNode {
  const t = useText();
  const { data: page, error, refetch } = useListRequestsQuery({ view, status, limit: '5' });

  if (emptyText === undefined && !page?.total) {
    return null;
  }

  const seeAll = page?.nextCursor && (
    <Link component={RouterLink} to={url} variant="body2">
      {t(page.totalIsCapped ? 'seeAllOfMany' : 'seeAll', { count: page.total })}
    </Link>
  );

  return (
    <Section heading={heading} action={seeAll}>
      {error ? (
        <ErrorCallout error={error} onRetry={refetch} />
      ) : (
        <Panel sx={{ overflowX: 'auto' }}>
          {!page && <Placeholder />}
          {page?.total === 0 && (
            <Typography color="textSecondary" sx={{ p: 2 }}>
              {emptyText}
            </Typography>
          )}
          {page && page.total > 0 && (
            <RequestTable label={heading} view={view} requests={page.items} />
          )}
        </Panel>
      )}
    </Section>
  );
}
