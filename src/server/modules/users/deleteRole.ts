import { recordAudit } from '@server/modules/audit/recordAudit';
import { listProviders, rolesGivenBy } from '@server/modules/auth/providers/providers';
import { publish } from '@server/modules/notifications/live/publish';
import { listTypes } from '@server/modules/requests/types/readTypes';
import type { Change } from '@server/platform/Change';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';

import { administer } from './authorize';
import { readChangeable } from './saveRole';

export async function deleteRole(requested: Change, key: string): Promise<void> {
  const change = await administer(requested, 'roles.manage');
  const { db } = change;
  const { name } = await readChangeable(change, key);

  await refuseIfHeld(db, key);
  await refuseIfNamedByType(db, key);
  await refuseIfNamedByRequest(db, key);
  await refuseIfGivenByProvider(db, key);

  await db.deleteFrom('roles').where('key', '=', key).execute();
  await recordAudit(change, 'role.deleted', key, { name });
  publish(change, { event: { type: 'roles' }, to: 'everyone' });
}

async function refuseIfHeld(db: Database, key: string): Promise<void> {
  const holder = await db
    .selectFrom('users')
    .select('id')
    .where('role', '=', key)
    .limit(1)
    .executeTakeFirst();

  if (holder) {
    throw new HttpError('role_has_users', 'Users, active or not, still have this role.');
  }
}

async function refuseIfNamedByType(db: Database, key: string): Promise<void> {
  const type = (await listTypes(db)).find(({ definition }) =>
    definition.steps.some(({ roles }) => roles.includes(key)),
  );

  if (type) {
    const { name } = type.definition;

    throw new HttpError('role_in_type', `A step of "${name}" names this role.`, {
      params: { name },
    });
  }
}

async function refuseIfGivenByProvider(db: Database, key: string): Promise<void> {
  if ((await listProviders(db)).flatMap(rolesGivenBy).includes(key)) {
    throw new HttpError('role_in_provider', 'A provider gives this role to newcomers.');
  }
}

/** A request keeps the steps that it was filed with. */
async function refuseIfNamedByRequest(db: Database, key: string): Promise<void> {
  const request = await db
    .selectFrom('requests')
    .innerJoin('audienceMembers', 'audienceMembers.audienceId', 'requests.readersId')
    .select('requests.number')
    .where('audienceMembers.member', '=', key)
    .where('requests.status', '=', 'pending')
    .limit(1)
    .executeTakeFirst();

  if (request) {
    const detail = `A step of the pending request #${request.number} names this role.`;

    throw new HttpError('role_in_request', detail, { params: request });
  }
}
