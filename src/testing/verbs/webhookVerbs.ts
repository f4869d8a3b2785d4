import { addWebhookCall, rotateSecretCall, webhooksApi } from '@client/features/webhooks/api';
import type {
  Webhook,
  WebhookDelivery,
  WebhookEvent,
  WebhookWithSecret,
} from '@contract/webhooks/webhooks';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { FRESH } from './requestVerbs';

export interface WebhookVerbs extends ReturnType<typeof webhookVerbs> {}

export function webhookVerbs(tab: HeadlessTab) {
  const { endpoints } = webhooksApi;

  return {
    /** For a receiver on loopback, the scenario's `settings` need `WEBHOOK_ALLOW_PRIVATE`. */
    addWebhook: (url: string, events: WebhookEvent[]): Promise<WebhookWithSecret> =>
      tab.send('adding the webhook', addWebhookCall({ url, events })),
    changeWebhook: (
      { id, version }: { id: string } & { version?: string },
      changes: { url?: string; events?: WebhookEvent[]; isPaused?: boolean },
    ): Promise<Webhook> =>
      tab.request(
        'changing the webhook',
        endpoints.changeWebhook.initiate({ ...changes, id, expectedVersion: version }),
      ),
    rotateWebhookSecret: ({ id }: { id: string }): Promise<WebhookWithSecret> =>
      tab.send('rotating the secret', rotateSecretCall(id)),
    deleteWebhook: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('deleting the webhook', endpoints.deleteWebhook.initiate(id))),

    /** Resolves to the delivery's id, once it is queued. */
    testWebhook: ({ id }: { id: string }): Promise<{ id: string }> =>
      tab.request('sending a test', endpoints.testWebhook.initiate(id)),

    /** The first page, newest first. */
    listDeliveries: async ({ id }: { id: string }): Promise<WebhookDelivery[]> =>
      (
        await tab.request(
          'listing the deliveries',
          endpoints.listDeliveries.initiate({ id }, FRESH),
        )
      ).items,
    resendDelivery: async ({ id }: { id: string }, delivery: { id: string }): Promise<void> =>
      void (await tab.request(
        'sending it again',
        endpoints.resendDelivery.initiate({ id, deliveryId: delivery.id }),
      )),
  };
}
