import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';

import { listNames } from '../types/names';
import { listTypes } from '../types/readTypes';

export async function assertRoleUnused(db: Database, key: string): Promise<void> {
  const name = await findTypeNaming(db, key);
  const request = await findRequestNaming(db, key);

  if (name !== undefined) {
    throw new HttpError('role_in_type', `A step of "${name}" names this role.`, {
      params: { name },
    });
  }

  if (request) {
    const detail = `A step of the pending request #${request.number} names this role.`;

    throw new HttpError('role_in_request', detail, { params: request });
  }
}

export async function assertGroupUnused(db: Database, id: string): Promise<void> {
  const request = await findRequestNaming(db, id);
  const name = (await findTypeNaming(db, id)) ?? (request && `#${request.number}`);

  if (name !== undefined) {
    throw new HttpError('group_in_use', `"${name}" names this group.`, { params: { name } });
  }
}

async function findTypeNaming(db: Database, member: string): Promise<string | undefined> {
  const type = (await listTypes(db)).find(({ definition }) =>
    listNames(definition).some(({ kind, ids }) => kind !== 'user' && ids.includes(member)),
  );

  return type?.definition.name;
}

/** A request keeps the steps that it was submitted with. */
function findRequestNaming(db: Database, member: string): Promise<{ number: number } | undefined> {
  return db
    .selectFrom('requests')
    .innerJoin('audienceMembers', 'audienceMembers.audienceId', 'requests.readersId')
    .select('requests.number')
    .where('audienceMembers.member', '=', member)
    .where('requests.status', '=', 'pending')
    .limit(1)
    .executeTakeFirst();
}
