import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { Webhook as WebhookIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { defineRead } from '@client/api/pages';
import { useChosenKey } from '@client/features/drafts';
import { AddButton } from '@client/ui/buttons/AddButton';
import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { QueryView } from '@client/ui/feedback/QueryView';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { Page } from '@client/ui/pages/Page';
import { useFormats } from '@client/ui/texts/useFormats';
import type { Webhook } from '@contract/webhooks/webhooks';

import { webhooksApi } from './api';
import { useText } from './texts';
import { WebhookBadge } from './WebhookBadge';
import { WebhookDialog } from './WebhookDialog';
import { draftKeyOf } from './webhookForm';

export const reads = [defineRead(webhooksApi.endpoints.listWebhooks)];

export default function WebhooksPage(): ReactNode {
  const t = useText();
  const formats = useFormats();
  const query = webhooksApi.useListWebhooksQuery();
  const [isAdding, setIsAdding] = useState(useChosenKey() === draftKeyOf());

  const columns: Column<Webhook>[] = [
    {
      id: 'url',
      header: t('url'),
      isMain: true,
      cell: ({ id, url, events }) => (
        <>
          <Link component={RouterLink} to={`/admin/webhooks/${id}`}>
            <UserText>{url}</UserText>
          </Link>
          <Typography variant="caption" component="div" color="textSecondary">
            {t('eventList', { events: events.map((event) => t(event)).join(' · ') })}
          </Typography>
        </>
      ),
    },
    {
      id: 'lastDelivered',
      header: t('lastDelivered'),
      cell: ({ lastDeliveredAt: at }) => at && formats.instant(at),
    },
    { id: 'status', header: t('status'), cell: (webhook) => <WebhookBadge {...webhook} /> },
  ];

  return (
    <Page
      heading={t('heading')}
      subheading={t('about')}
      actions={<AddButton onClick={() => setIsAdding(true)}>{t('add')}</AddButton>}
    >
      <QueryView query={query}>
        {({ items }) => (
          <Panel>
            {items.length > 0 ? (
              <DataTable label={t('heading')} columns={columns} rows={items} />
            ) : (
              <EmptyState icon={WebhookIcon} title={t('empty')} hint={t('emptyHint')} />
            )}
          </Panel>
        )}
      </QueryView>
      {isAdding && <WebhookDialog onClose={() => setIsAdding(false)} />}
    </Page>
  );
}
