import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';

import { listTypes } from '../types/readTypes';

export async function assertRoleUnused(db: Database, key: string): Promise<void> {
  await assertNotInType(db, key);
  await assertNotInRequest(db, key);
}

async function assertNotInType(db: Database, key: string): Promise<void> {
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

/** A request keeps the steps that it was filed with. */
async function assertNotInRequest(db: Database, key: string): Promise<void> {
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
