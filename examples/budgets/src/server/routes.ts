import {
  actorOf,
  type App,
  type Context,
  listGroups,
  readRequest,
  withCallerTransaction,
} from 'countersign/extension/server';
import * as z from 'zod/mini';

import {
  budgetChangeSchema,
  budgetInputSchema,
  budgetListSchema,
  managedListSchema,
  savedSchema,
} from '../contract';
import { describeBudgets, findBudgets } from './budgets';
import { addBudget, changeBudget } from './saveBudget';

const params = z.object({ id: z.uuid() });

export function budgetRoutes(app: App, context: Context): void {
  const { db } = context;
  const config = { access: 'budgets.manage' };

  app.get(
    '/api/budgets/applying',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List your budgets of today, or those of a request that you may read',
        querystring: z.object({ requestId: z.optional(z.uuid()) }),
        response: { 200: budgetListSchema },
      },
    },
    async (request) => {
      const actor = actorOf(request);
      const { requestId } = request.query;
      const filing = requestId
        ? await readRequest(db, requestId, actor)
        : { authorId: actor.id, createdAt: context.now() };

      return { items: await describeBudgets(db, await findBudgets(db, filing), requestId) };
    },
  );

  app.get(
    '/api/budgets',
    { config, schema: { summary: 'List all budgets', response: { 200: managedListSchema } } },
    async () => {
      const rows = await db
        .selectFrom('budgets')
        .selectAll()
        .orderBy('endsOn', 'desc')
        .orderBy('id')
        .execute();

      return { items: await describeBudgets(db, rows), groups: await listGroups(db) };
    },
  );

  app.post(
    '/api/budgets',
    {
      config,
      schema: { summary: 'Add a budget', body: budgetInputSchema, response: { 201: savedSchema } },
    },
    async (request, reply) => {
      const saved = await withCallerTransaction(context, request, (tx) =>
        addBudget(tx, request.body),
      );

      return reply.code(201).send(saved);
    },
  );

  app.put(
    '/api/budgets/:id',
    {
      config,
      schema: {
        summary: 'Change a budget',
        params,
        body: budgetChangeSchema,
        response: { 200: savedSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (tx) =>
        changeBudget(tx, request.params.id, request.body),
      ),
  );

  app.delete(
    '/api/budgets/:id',
    { config, schema: { summary: 'Delete a budget', params, response: { 200: savedSchema } } },
    (request) =>
      withCallerTransaction(context, request, async (tx) => {
        await tx.db.deleteFrom('budgets').where('id', '=', request.params.id).execute();

        return request.params;
      }),
  );
}
