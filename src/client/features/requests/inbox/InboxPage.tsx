import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { Bell, CheckCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { defineRead, useRead } from '@client/api/pages';
import { Badge } from '@client/ui/display/Badge';
import { UserText } from '@client/ui/display/UserText';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { ListView } from '@client/ui/lists/ListView';
import { toListQuery, useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { defineTexts } from '@client/ui/texts/defineTexts';
import { useFormats } from '@client/ui/texts/useFormats';
import type { InboxItem } from '@contract/notifications/inbox';
import { numberOf } from '@contract/requests/requests';
import english from '@locales/en/console/requests/inbox';

import { inboxApi, useMarkReadMutation } from './api';

const { useText } = defineTexts('console/requests/inbox', english);

const inboxRead = defineRead(inboxApi.endpoints.listNotifications, ({ query }) =>
  toListQuery(query),
);

export const reads = [inboxRead];

export default function InboxPage(): ReactNode {
  const t = useText();
  const formats = useFormats();
  const params = useListParams();
  const result = useRead(inboxRead);
  const [markRead, { error }] = useMarkReadMutation();

  const columns: Column<InboxItem>[] = [
    {
      id: 'request',
      header: t('request'),
      isMain: true,
      cell: ({ request, isRead }) => (
        <>
          <Link
            component={RouterLink}
            to={`/requests/${request.id}`}
            color="textPrimary"
            sx={{ fontWeight: isRead ? 400 : 600 }}
            onClick={() => isRead || markRead({ requestId: request.id })}
          >
            <UserText>{request.title}</UserText>
          </Link>{' '}
          {numberOf(request)} {!isRead && <Badge tone="info">{t('unread')}</Badge>}
        </>
      ),
    },
    {
      id: 'what',
      header: t('what'),
      cell: ({ reason, actorName }) => (
        <Box sx={{ whiteSpace: 'normal', minWidth: { sm: 220 }, overflowWrap: 'anywhere' }}>
          {t(reason, { name: actorName })}
        </Box>
      ),
    },
    { id: 'when', header: t('when'), cell: ({ at }) => formats.instant(at) },
  ];

  return (
    <Page
      heading={t('heading')}
      actions={
        <Button startIcon={<CheckCheck />} onClick={() => markRead({})}>
          {t('markAll')}
        </Button>
      }
    >
      {error && <ErrorCallout error={error} />}
      <ListView
        params={params}
        result={result}
        empty={<EmptyState icon={Bell} title={t('empty')} hint={t('emptyHint')} />}
      >
        {(items) => <DataTable label={t('heading')} columns={columns} rows={items} />}
      </ListView>
    </Page>
  );
}
