import { sql } from 'kysely';

import type { TypeChange } from '@contract/requests/requestTypeInputs';
import type { RequestType, TypeDefinition } from '@contract/requests/requestTypes';
import type { Person } from '@contract/users/people';
import { recordAudit } from '@server/modules/audit';
import { isAllowedTo, listGroups, listRoles } from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction } from '@server/platform/transaction';

import { listNames } from './names';
import { readType } from './readTypes';
import { insertRevision, insertType } from './revisions';

export async function createType(
  tx: ActorTransaction,
  definition: TypeDefinition,
): Promise<RequestType> {
  const { db } = tx;

  await checkNames(db, definition, []);

  if (!(await insertType(db, definition))) {
    throw invalidInput([fieldError('definition.key', 'taken')]);
  }

  await recordAudit(tx, 'type.created', definition.key, { name: definition.name });
  publish(tx, { type: 'requestTypes' }, 'everyone');

  return readType(db, definition.key);
}

/** Adds a revision. The earlier ones stay as they are, for the requests filed under them. */
export async function changeType(
  tx: ActorTransaction,
  key: string,
  input: TypeChange,
): Promise<RequestType> {
  const { db, at } = tx;
  const latest = await readType(db, key);
  const { definition, isArchived = latest.isArchived } = input;
  const revision = input.revision + 1;

  if (definition.key !== key) {
    throw invalidInput([fieldError('definition.key', 'invalid')]);
  }

  await db
    .updateTable('requestTypes')
    .set({ revision, archivedAt: isArchived ? at : null })
    .where('key', '=', key)
    .where('revision', '=', input.revision)
    .returning('key')
    .executeTakeFirstOrThrow(
      () => new HttpError('stale_version', 'The type has changed since you read it.'),
    );

  await checkNames(db, definition, latest.people);
  await insertRevision(db, definition, revision);
  await recordAudit(tx, 'type.changed', key, { name: definition.name, revision, isArchived });
  publish(tx, { type: 'requestTypes' }, 'everyone');

  return readType(db, key);
}

/** Existing approvers are not rechecked, so that one deactivated user does not block every edit. */
async function checkNames(
  db: Database,
  definition: TypeDefinition,
  namedBefore: Person[],
): Promise<void> {
  const names = listNames(definition);
  const roles = await listRoles(db);
  const users = await db
    .selectFrom('users')
    .select(['id', sql`${isAllowedTo('requests.decide')}`.as('mayDecide')])
    .where(
      'id',
      'in',
      inList(
        db,
        names.flatMap(({ ids }) => ids),
      ),
    )
    .execute();

  const known = {
    role: roles.map(({ key }) => key),
    group: (await listGroups(db)).map(({ id }) => id),
    user: users.map(({ id }) => id),
  };
  const approvers = [
    ...roles
      .filter(({ permissions }) => permissions.includes('requests.decide'))
      .map(({ key }) => key),
    ...[...users.filter(({ mayDecide }) => mayDecide), ...namedBefore].map(({ id }) => id),
  ];

  const errors = names
    .filter(
      ({ kind, ids, decides }) =>
        !ids.every((id) => known[kind].includes(id) && (!decides || approvers.includes(id))),
    )
    .map(({ path, decides }) =>
      fieldError(`definition.${path}`, decides ? 'cannot_decide' : 'invalid'),
    );

  if (errors.length > 0) {
    throw invalidInput(errors);
  }
}
