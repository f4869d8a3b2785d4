import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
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
import {
  type WebhookAttempt,
  type WebhookDelivery,
  webhookLimits,
} from '@contract/webhooks/webhooks';

import { deliveriesRead, webhooksApi } from './api';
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

/** A delivery's last attempt in a line, which opens to show them all. */
function Attempts({ id, attempts, nextAttemptAt }: WebhookDelivery): ReactNode {
  const t = useText();
  const formats = useFormats();
  const last = attempts.at(-1);
  const describe = ({ outcome, status }: WebhookAttempt): string =>
    t(`outcome.${outcome}`, { status: status ?? '', seconds: webhookLimits.timeoutSeconds });

  return (
    last && (
      <Typography variant="caption" component="details" color="textSecondary">
        <Box component="summary" sx={{ cursor: 'pointer', py: 0.5 }}>
          {t('attempts', { count: attempts.length, outcome: describe(last) })}
        </Box>
        <code>{id}</code>
        <Box component="ol" sx={{ my: 0.5, pl: 2.5 }}>
          {attempts.map((attempt, index) => (
            <li key={index}>
              {t('attempt', {
                instant: formats.instant(attempt.at),
                duration: attempt.durationMs,
                outcome: describe(attempt),
              })}
              <div>
                <UserText>{attempt.detail}</UserText>
              </div>
            </li>
          ))}
        </Box>
        {nextAttemptAt && t('nextAttempt', { instant: formats.instant(nextAttemptAt) })}
      </Typography>
    )
  );
}
