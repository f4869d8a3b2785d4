import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { RequestTable, useListRequestsQuery } from '@client/features/requests';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import type { RequestStatus, RequestView } from '@contract/requests/requests';

import { useText } from './texts';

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
export function RequestShortlist({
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
