import Button from '@mui/material/Button';
import { CircleCheck, CircleX, Clock, Send } from 'lucide-react';
import type { ReactNode } from 'react';

import { useRead } from '@client/api/pages';
import { Badge } from '@client/ui/display/Badge';
import { Section } from '@client/ui/display/Section';
import { UserText } from '@client/ui/display/UserText';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { ListView } from '@client/ui/lists/ListView';
import { useListParams } from '@client/ui/lists/useListParams';
import { useFormats } from '@client/ui/texts/useFormats';
import type { WebhookDelivery } from '@contract/webhooks/webhooks';

import { deliveriesRead, webhooksApi } from './api';
import { Attempts } from './Attempts';
import { useText } from './texts';

const badges = {
  pending: { tone: 'warning', icon: Clock },
  delivered: { tone: 'success', icon: CircleCheck },
  failed: { tone: 'error', icon: CircleX },
} as const;

export function Deliveries({ id }: { id: string }): ReactNode {
  const t = useText();
  const formats = useFormats();
  const params = useListParams();
  const result = useRead(deliveriesRead);
  const [sendTest, tested] = webhooksApi.useTestWebhookMutation();
  const [resend, resent] = webhooksApi.useResendDeliveryMutation();
  const error = tested.error ?? resent.error;

  const columns: Column<WebhookDelivery>[] = [
    {
      id: 'event',
      header: t('event'),
      isMain: true,
      cell: (delivery) => (
        <>
          {t(delivery.event)}
          {delivery.subject && ' · '}
          <UserText>{delivery.subject}</UserText>
          <Attempts {...delivery} />
        </>
      ),
    },
    { id: 'when', header: t('when'), cell: ({ createdAt }) => formats.instant(createdAt) },
    {
      id: 'status',
      header: t('status'),
      cell: ({ status }) => <Badge {...badges[status]}>{t(status)}</Badge>,
    },
    {
      id: 'resend',
      header: t('action'),
      cell: (delivery) => (
        <Button size="small" onClick={() => resend({ id, deliveryId: delivery.id })}>
          {t('sendAgain')}
        </Button>
      ),
    },
  ];
  const testButton = (
    <Button variant="outlined" startIcon={<Send />} onClick={() => sendTest(id)}>
      {t('sendTest')}
    </Button>
  );
  const empty = <EmptyState icon={Send} title={t('noDeliveries')} hint={t('noDeliveriesHint')} />;

  return (
    <Section heading={t('deliveries')} action={testButton}>
      {error && <ErrorCallout error={error} />}
      <ListView params={params} result={result} empty={empty}>
        {(rows) => <DataTable label={t('deliveries')} columns={columns} rows={rows} />}
      </ListView>
    </Section>
  );
}
