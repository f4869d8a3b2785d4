import * as z from 'zod/mini';

import { organisationLimits } from '@contract/organisationLimits';
import { type NewView, newViewSchema } from '@contract/requests/requestInputs';
import {
  type SavedView,
  savedViewListSchema,
  savedViewSchema,
} from '@contract/requests/savedViews';
import type { Context } from '@server/platform/context';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, notFound } from '@server/platform/errors/HttpError';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';
import { type ActorTransaction, lockKeys } from '@server/platform/transaction';

export function savedViewRoutes(app: App, context: Context): void {
  app.get(
    '/api/views',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List your saved views',
        response: { 200: savedViewListSchema },
      },
    },
    async (request) => ({ items: await listViews(context.db, actorOf(request).id) }),
  );

  app.post(
    '/api/views',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: "Save a list's filters as a view",
        body: newViewSchema,
        response: { 201: savedViewSchema },
      },
    },
    async (request, reply) =>
      reply.code(201).send(
        await withCallerTransaction(context, request, (tx) => saveView(tx, request.body), {
          lock: 'shared',
        }),
      ),
  );

  app.delete(
    '/api/views/:id',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Delete a saved view',
        params: idParamsSchema,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => deleteView(tx, request.params.id), {
        lock: 'shared',
      });

      return reply.code(204).send();
    },
  );
}

function listViews(db: Database, userId: string): Promise<SavedView[]> {
  return db
    .selectFrom('savedViews')
    .select(['id', 'name', 'list', 'query'])
    .where('userId', '=', userId)
    .orderBy('id')
    .execute();
}

async function saveView(tx: ActorTransaction, input: NewView): Promise<SavedView> {
  const { db, actor } = tx;
  const view = { ...input, id: newId() };

  await lockKeys(tx, `views:${actor.id}`);

  const others = await listViews(db, actor.id);

  if (others.length >= organisationLimits.savedViews) {
    throw invalidInput([fieldError('name', 'too_many', { limit: organisationLimits.savedViews })]);
  }

  if (others.some(({ name, list }) => name === view.name && list === view.list)) {
    throw invalidInput([fieldError('name', 'taken')]);
  }

  await db
    .insertInto('savedViews')
    .values({ ...view, userId: actor.id })
    .execute();

  return view;
}

async function deleteView({ db, actor }: ActorTransaction, id: string): Promise<void> {
  await db
    .deleteFrom('savedViews')
    .where('id', '=', id)
    .where('userId', '=', actor.id)
    .returning('id')
    .executeTakeFirstOrThrow(notFound);
}
