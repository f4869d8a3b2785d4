import type { ReactNode } from 'react';

import { defineRead, useRead } from '@client/api/pages';
import { FactList } from '@client/ui/display/FactList';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { Page } from '@client/ui/pages/Page';
import { webhookLimits } from '@contract/webhooks/webhooks';

import { deliveriesRead, webhooksApi } from './api';
import { Deliveries } from './Deliveries';
import { useText } from './texts';
import { WebhookActions } from './WebhookActions';
import { WebhookBadge } from './WebhookBadge';

const webhookRead = defineRead(webhooksApi.endpoints.getWebhook, ({ params }) => params.id ?? '');

export const reads = [webhookRead, deliveriesRead];

export default function WebhookPage(): ReactNode {
  const t = useText();
  const { currentData: webhook, error, refetch } = useRead(webhookRead);

  if (!webhook || error?.code === 'not_found') {
    return (
      <Page heading={t('webhook')}>
        {error ? <ErrorCallout error={error} onRetry={refetch} /> : <Placeholder />}
      </Page>
    );
  }

  const { id, url, events, status } = webhook;
  const { host } = new URL(url);

  return (
    <Page heading={host}>
      {status !== 'active' && (
        <Callout tone={status === 'paused' ? 'info' : 'warning'}>
          {t(`${status}About`, { host, days: webhookLimits.deliveryDays })}
        </Callout>
      )}
      <FactList
        facts={[
          { id: 'status', label: t('status'), text: <WebhookBadge {...webhook} /> },
          { id: 'url', label: t('url'), text: <UserText>{url}</UserText> },
          { id: 'events', label: t('events'), text: events.map((event) => t(event)).join(' · ') },
        ]}
      />
      <WebhookActions webhook={webhook} />
      <Deliveries id={id} />
    </Page>
  );
}
