import * as z from 'zod/mini';

import type { Call } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import type { Page } from '@contract/http/lists';
import {
  deliveryPageSchema,
  type Webhook,
  type WebhookDelivery,
  webhookListSchema,
  webhookSchema,
  type WebhookWithSecret,
  webhookWithSecretSchema,
} from '@contract/webhooks/webhooks';

const PATH = '/api/webhooks';

const queuedSchema = z.object({ id: z.string() });

const pathOf = (id: string): string => `${PATH}/${encodeURIComponent(id)}`;

interface WebhookValues {
  url: string;
  events: string[];
}

type WebhookChange = Partial<WebhookValues> & {
  id: string;
  isPaused?: boolean;
  expectedVersion?: string;
};

export const webhooksApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listWebhooks: build.query<{ items: Webhook[] }, void>({
      query: () => ({ path: PATH, schema: webhookListSchema }),
      providesTags: ['Webhooks'],
    }),
    getWebhook: build.query<Webhook, string>({
      query: (id) => ({ path: pathOf(id), schema: webhookSchema }),
      providesTags: ['Webhooks'],
    }),
    listDeliveries: build.query<Page<WebhookDelivery>, { id: string; query?: ListQuery }>({
      query: ({ id, query }) => ({
        path: `${pathOf(id)}/deliveries`,
        query,
        schema: deliveryPageSchema,
      }),
      providesTags: ['Webhooks'],
    }),
    changeWebhook: build.mutation<Webhook, WebhookChange>({
      query: ({ id, ...body }) => ({
        method: 'PATCH',
        path: pathOf(id),
        body,
        event: 'webhooks/changed',
        schema: webhookSchema,
      }),
      invalidatesTags: ['Webhooks'],
    }),
    deleteWebhook: build.mutation<unknown, string>({
      query: (id) => ({
        method: 'DELETE',
        path: pathOf(id),
        event: 'webhooks/deleted',
        schema: z.undefined(),
      }),
      invalidatesTags: ['Webhooks'],
    }),
    testWebhook: build.mutation<{ id: string }, string>({
      query: (id) => ({
        method: 'POST',
        path: `${pathOf(id)}/test`,
        event: 'webhooks/tested',
        schema: queuedSchema,
      }),
      invalidatesTags: ['Webhooks'],
    }),
    resendDelivery: build.mutation<unknown, { id: string; deliveryId: string }>({
      query: ({ id, deliveryId }) => ({
        method: 'POST',
        path: `${pathOf(id)}/deliveries/${deliveryId}/retry`,
        event: 'webhooks/resent',
        schema: queuedSchema,
      }),
      invalidatesTags: ['Webhooks'],
    }),
  }),
});

// These return a secret, so they are sent with `useSecretCall` and not by RTK Query.

export function addWebhookCall(body: WebhookValues): Call<WebhookWithSecret> {
  return {
    method: 'POST',
    path: PATH,
    body,
    event: 'webhooks/added',
    schema: webhookWithSecretSchema,
  };
}

export function rotateSecretCall(id: string): Call<WebhookWithSecret> {
  return {
    method: 'POST',
    path: `${pathOf(id)}/secret`,
    event: 'webhooks/secretRotated',
    schema: webhookWithSecretSchema,
  };
}
