import * as z from 'zod/mini';

import { idSchema } from '@contract/http/textInputs';
import { absenceListSchema, absenceSchema } from '@contract/users/absences';
import { newAbsenceSchema } from '@contract/users/organisationInputs';
import type { Context } from '@server/platform/context';
import { HttpError } from '@server/platform/errors/HttpError';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';
import type { ActorTransaction } from '@server/platform/transaction';

import { readManageable, reauthorize } from '../authorize';
import { createAbsence, deleteAbsence, listAbsences } from './absences';

const absenceParamsSchema = z.object({ id: idSchema, absenceId: idSchema });

export function absenceRoutes(app: App, context: Context): void {
  ownAbsenceRoutes(app, context);
  managedAbsenceRoutes(app, context);
}

function ownAbsenceRoutes(app: App, context: Context): void {
  app.get(
    '/api/account/absences',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List your current and future absences',
        response: { 200: absenceListSchema },
      },
    },
    async (request) => ({
      items: await listAbsences(context.db, actorOf(request).id, context.now()),
    }),
  );

  app.post(
    '/api/account/absences',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Name a delegate for some days',
        body: newAbsenceSchema,
        response: { 201: absenceSchema },
      },
    },
    async (request, reply) =>
      reply
        .code(201)
        .send(
          await withCallerTransaction(context, request, (tx) =>
            createAbsence(tx, ownId(tx), request.body),
          ),
        ),
  );

  app.delete(
    '/api/account/absences/:id',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'End or remove an absence',
        params: idParamsSchema,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) =>
        deleteAbsence(tx, ownId(tx), request.params.id),
      );

      return reply.code(204).send();
    },
  );
}

function managedAbsenceRoutes(app: App, context: Context): void {
  app.get(
    '/api/users/:id/absences',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: "List a user's current and future absences",
        params: idParamsSchema,
        response: { 200: absenceListSchema },
      },
    },
    async (request) => ({
      items: await listAbsences(context.db, request.params.id, context.now()),
    }),
  );

  app.post(
    '/api/users/:id/absences',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Name a delegate for a user',
        params: idParamsSchema,
        body: newAbsenceSchema,
        response: { 201: absenceSchema },
      },
    },
    async (request, reply) =>
      reply
        .code(201)
        .send(
          await withCallerTransaction(context, request, async (tx) =>
            createAbsence(tx, await manageableId(tx, request.params.id), request.body),
          ),
        ),
  );

  app.delete(
    '/api/users/:id/absences/:absenceId',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: "End or remove a user's absence",
        params: absenceParamsSchema,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, async (tx) =>
        deleteAbsence(tx, await manageableId(tx, request.params.id), request.params.absenceId),
      );

      return reply.code(204).send();
    },
  );
}

/** An API token without `requests.decide` may not choose a delegate either. */
function ownId({ actor }: ActorTransaction): string {
  if (actor.isBarredFromDeciding) {
    throw new HttpError('forbidden', 'This needs the permission requests.decide.');
  }

  return actor.id;
}

async function manageableId(tx: ActorTransaction, id: string): Promise<string> {
  return (await readManageable(await reauthorize(tx, 'users.manage'), id)).id;
}
