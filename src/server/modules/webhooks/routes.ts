import * as z from 'zod/mini';

import { listQuerySchema } from '@contract/http/listInputs';
import { idSchema } from '@contract/http/textInputs';
import { newWebhookSchema, webhookEditSchema } from '@contract/webhooks/inputs';
import {
  deliveryPageSchema,
  webhookListSchema,
  webhookSchema,
  webhookWithSecretSchema,
} from '@contract/webhooks/webhooks';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema as params } from '@server/platform/http/idParams';

import {
  assertMayReadAll,
  changeWebhook,
  createWebhook,
  deleteWebhook,
  rotateSecret,
  sendAgain,
  sendTest,
} from './manageWebhooks';
import { listDeliveries, listWebhooks, readWebhookRow, toWebhook } from './readWebhooks';

const PATH = '/api/webhooks';

export function webhookRoutes(app: App, context: Context): void {
  const config = { access: 'settings.manage' } as const;
  const queued = { 202: z.object({ id: z.string() }) };

  app.get(
    PATH,
    { config, schema: { summary: 'List the webhooks', response: { 200: webhookListSchema } } },
    async () => ({ items: await listWebhooks(context.db) }),
  );

  app.post(
    PATH,
    {
      config,
      schema: {
        summary: 'Add a webhook, whose secret is shown this once',
        body: newWebhookSchema,
        response: { 201: webhookWithSecretSchema },
      },
    },
    async (request, reply) => {
      const created = await withCallerTransaction(
        context,
        request,
        (tx) => createWebhook(tx, request.body),
        { isSecret: true },
      );

      return reply.code(201).send(created);
    },
  );

  app.get(
    `${PATH}/:id`,
    { config, schema: { summary: 'Read a webhook', params, response: { 200: webhookSchema } } },
    async (request) => toWebhook(await readWebhookRow(context.db, request.params.id)),
  );

  app.patch(
    `${PATH}/:id`,
    {
      config,
      schema: {
        summary: 'Change, pause or resume a webhook',
        params,
        body: webhookEditSchema,
        response: { 200: webhookSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (tx) =>
        changeWebhook(tx, request.params.id, request.body),
      ),
  );

  app.delete(
    `${PATH}/:id`,
    {
      config,
      schema: {
        summary: 'Delete a webhook and its deliveries',
        params,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => deleteWebhook(tx, request.params.id));

      return reply.code(204).send(null);
    },
  );

  app.post(
    `${PATH}/:id/secret`,
    {
      config,
      schema: {
        summary: 'Rotate a webhook’s secret',
        params,
        response: { 200: webhookWithSecretSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (tx) => rotateSecret(tx, request.params.id), {
        isSecret: true,
      }),
  );

  app.post(
    `${PATH}/:id/test`,
    { config, schema: { summary: 'Send a test delivery', params, response: queued } },
    async (request, reply) =>
      reply
        .code(202)
        .send(
          await withCallerTransaction(context, request, (tx) => sendTest(tx, request.params.id)),
        ),
  );

  app.get(
    `${PATH}/:id/deliveries`,
    {
      config,
      schema: {
        summary: 'List a webhook’s deliveries, with their attempts',
        params,
        querystring: listQuerySchema,
        response: { 200: deliveryPageSchema },
      },
    },
    async (request) => {
      const { id } = await readWebhookRow(context.db, request.params.id);

      assertMayReadAll(actorOf(request));

      return listDeliveries(context.db, id, request.query);
    },
  );

  app.post(
    `${PATH}/:id/deliveries/:deliveryId/retry`,
    {
      config,
      schema: {
        summary: 'Send a delivery again',
        params: z.object({ id: idSchema, deliveryId: idSchema }),
        response: queued,
      },
    },
    async (request, reply) => {
      const { id, deliveryId } = request.params;

      return reply
        .code(202)
        .send(await withCallerTransaction(context, request, (tx) => sendAgain(tx, id, deliveryId)));
    },
  );
}
