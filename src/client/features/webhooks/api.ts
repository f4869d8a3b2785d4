import { put, type SagaGenerator, take } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { defineRead } from '@client/api/pages';
import { replace } from '@client/api/router';
import { type Hidden, hide } from '@client/api/secrets';
import { serverApi, bodiless } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import { type ListQuery, toListQuery } from '@client/ui/lists/useListParams';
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

import { text } from './texts';

export const PATH = '/api/webhooks';

const queuedSchema = z.object({ id: z.string() });

export const pathOf = (id: string): string => `${PATH}/${encodeURIComponent(id)}`;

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
    pauseWebhook: build.mutation<
      Webhook,
      { id: string; isPaused?: boolean; expectedVersion?: string }
    >({
      query: ({ id, ...body }) => ({
        method: 'PATCH',
        path: pathOf(id),
        body,
        event: 'webhooks/changed',
        schema: webhookSchema,
      }),
      invalidatesTags: ['Webhooks'],
    }),
    rotateSecret: build.mutation<Hidden<WebhookWithSecret>, string>({
      query: (id) => ({
        method: 'POST',
        path: `${pathOf(id)}/secret`,
        event: 'webhooks/secretRotated',
        schema: webhookWithSecretSchema,
      }),
      transformResponse: hide<WebhookWithSecret>,
    }),
    deleteWebhook: build.mutation<unknown, string>({
      query: (id) => bodiless('DELETE', pathOf(id), 'webhooks/deleted'),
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
      onQueryStarted: announce(() => text('queued')),
    }),
    resendDelivery: build.mutation<unknown, { id: string; deliveryId: string }>({
      query: ({ id, deliveryId }) => ({
        method: 'POST',
        path: `${pathOf(id)}/deliveries/${deliveryId}/retry`,
        event: 'webhooks/resent',
        schema: queuedSchema,
      }),
      invalidatesTags: ['Webhooks'],
      onQueryStarted: announce(() => text('queued')),
    }),
  }),
});

export const deliveriesRead = defineRead(
  webhooksApi.endpoints.listDeliveries,
  ({ params: { id = '' }, query }) => ({ id, query: toListQuery(query) }),
);

/** For a webhook's page, which may by then show its own 404 in place of the dialog. */
export function* leaveOnceDeleted(): SagaGenerator<void> {
  yield* take('webhooks/deleted');
  yield* put(replace('/admin/webhooks'));
}
