import { addWebhookCall, rotateSecretCall, webhooksApi } from '@client/features/webhooks/api';

import type { HeadlessTab } from '../browser/HeadlessTab';
import type { WebhookVerbs } from '../types/verbs';
import { FRESH } from './requestVerbs';

export function webhookVerbs(tab: HeadlessTab): WebhookVerbs {
  const { endpoints } = webhooksApi;

  return {
    addWebhook: (url, events) => tab.send('adding the webhook', addWebhookCall({ url, events })),
    changeWebhook: ({ id, version }, changes) =>
      tab.request(
        'changing the webhook',
        endpoints.changeWebhook.initiate({ ...changes, id, expectedVersion: version }),
      ),
    rotateWebhookSecret: ({ id }) => tab.send('rotating the secret', rotateSecretCall(id)),
    deleteWebhook: async ({ id }) =>
      void (await tab.request('deleting the webhook', endpoints.deleteWebhook.initiate(id))),
    testWebhook: ({ id }) => tab.request('sending a test', endpoints.testWebhook.initiate(id)),
    listDeliveries: async ({ id }) =>
      (
        await tab.request(
          'listing the deliveries',
          endpoints.listDeliveries.initiate({ id }, FRESH),
        )
      ).items,
    resendDelivery: async ({ id }, delivery) =>
      void (await tab.request(
        'sending it again',
        endpoints.resendDelivery.initiate({ id, deliveryId: delivery.id }),
      )),
  };
}
