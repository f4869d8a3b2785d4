import { reveal } from '@client/api/secrets';
import { webhooksApi } from '@client/features/webhooks/api';
import { webhookForm } from '@client/features/webhooks/webhookForm';
import type {
  Webhook,
  WebhookDelivery,
  WebhookEvent,
  WebhookWithSecret,
} from '@contract/webhooks/webhooks';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit, withBody } from '../browser/submitForm';
import { FRESH } from './requestVerbs';

export interface WebhookVerbs extends ReturnType<typeof webhookVerbs> {}

export function webhookVerbs(tab: HeadlessTab) {
  const { endpoints } = webhooksApi;

  return {
    /** For a receiver on loopback, the scenario's `settings` need `WEBHOOK_ALLOW_PRIVATE`. */
    addWebhook: (url: string, events: WebhookEvent[]): Promise<WebhookWithSecret> =>
      submit(tab, 'adding the webhook', webhookForm(), {
        url,
        events,
      }) as Promise<WebhookWithSecret>,
    async changeWebhook(
      { id, version }: { id: string } & { version?: string },
      { url, events, isPaused }: { url?: string; events?: WebhookEvent[]; isPaused?: boolean },
    ): Promise<Webhook> {
      const what = 'changing the webhook';

      if (url === undefined && events === undefined) {
        return tab.request(
          what,
          endpoints.pauseWebhook.initiate({ id, isPaused, expectedVersion: version }),
        );
      }

      const webhook = await tab.request(what, endpoints.getWebhook.initiate(id, FRESH));
      const form = withBody({ ...webhookForm(webhook), version }, { isPaused });

      return submit(tab, what, form, { url, events });
    },
    rotateWebhookSecret: async ({ id }: { id: string }): Promise<WebhookWithSecret> =>
      reveal(
        await tab.request('rotating the secret', endpoints.rotateSecret.initiate(id)),
      ) as WebhookWithSecret,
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
