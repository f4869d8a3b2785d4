import { handoverSchema } from '@contract/users/organisationInputs';
import { type Workload, workloadSchema } from '@contract/users/users';
import { findWorkOf, handOverRequests } from '@server/modules/requests';
import {
  type Account,
  findActiveUser,
  findWithReports,
  readAccount,
  readManagerChain,
  recordUserAudit,
  setManagers,
  toUser,
} from '@server/modules/users';
import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';
import type { ActorTransaction } from '@server/platform/transaction';

import { manageUser } from './manageUser';

function findReports(db: Database, userId: string): Promise<{ id: string }[]> {
  return db
    .selectFrom('users')
    .select('id')
    .where('managerId', '=', userId)
    .where('deactivatedAt', 'is', null)
    .execute();
}

async function readWorkload(db: Database, userId: string): Promise<Workload> {
  const user = toUser(await readAccount(db, userId));

  return {
    reports: (await findReports(db, userId)).length,
    requests: (await findWorkOf(db, user)).length,
  };
}

/** Gives a user's reports and waiting requests to a successor. `requests` counts those that moved. */
async function handOver(
  tx: ActorTransaction,
  account: Account,
  successorId: string,
): Promise<Workload> {
  const { db } = tx;
  const user = toUser(account);
  const successor = await findActiveUser(db, successorId);

  if (!successor || successorId === user.id) {
    throw invalidInput([fieldError('successorId', 'invalid')]);
  }

  const waiting = (await findWorkOf(db, user)).length;
  const reports = await findReports(db, user.id);
  const managers = new Map<string, string | null>(reports.map(({ id }) => [id, successorId]));

  // A successor who reports to the user gets the user's manager, or they would report to themselves.
  if ((await findWithReports(db, [user.id])).includes(successorId)) {
    managers.set(
      successorId,
      (await readManagerChain(db, user.id)).find(({ isActive }) => isActive)?.id ?? null,
    );
  }

  await setManagers(tx, managers);
  await handOverRequests(tx, user, successor);

  const moved = {
    reports: reports.length,
    requests: waiting - (await findWorkOf(db, user)).length,
  };

  await recordUserAudit(tx, 'user.handedOver', user.id, { successor: successor.name, ...moved });

  return moved;
}

export function handoverRoutes(app: App, context: Context): void {
  app.get(
    '/api/users/:id/handover',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: "Count a user's reports and the requests that wait for them",
        params: idParamsSchema,
        response: { 200: workloadSchema },
      },
    },
    (request) => readWorkload(context.db, request.params.id),
  );

  app.post(
    '/api/users/:id/handover',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: "Give a user's reports and waiting requests to a successor",
        params: idParamsSchema,
        body: handoverSchema,
        response: { 200: workloadSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (requested) =>
        manageUser(requested, request.params.id, (tx, account) =>
          handOver(tx, account, request.body.successorId),
        ),
      ),
  );
}
