import type { AuditDetails } from '@contract/audit/audit';
import { limits } from '@contract/limits';
import { organisationLimits } from '@contract/organisationLimits';
import type { ChangedGroup, Group, GroupSummary } from '@contract/users/groups';
import type { GroupChange, NewGroup } from '@contract/users/organisationInputs';
import type { Person } from '@contract/users/people';
import { recordAudit } from '@server/modules/audit';
import { newId } from '@server/platform/db/ids';
import { insertMany } from '@server/platform/db/insertMany';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, notFound } from '@server/platform/errors/HttpError';
import { emit } from '@server/platform/events/events';
import { publish } from '@server/platform/events/liveEvents';
import { assertVersion } from '@server/platform/http/versions';
import { toSearchText } from '@server/platform/lists/search';
import type { ActorTransaction } from '@server/platform/transaction';

import { changeAccess } from '../events';
import { findPeople } from '../people';

export function listGroups(db: Database, id?: string): Promise<GroupSummary[]> {
  const all = db
    .selectFrom('userGroups')
    .selectAll()
    .select(({ selectFrom, fn }) =>
      selectFrom('groupMembers')
        .select(fn.countAll<number>().as('count'))
        .whereRef('groupId', '=', 'userGroups.id')
        .$asScalar()
        .$notNull()
        .as('memberCount'),
    )
    .orderBy('name');

  return (id === undefined ? all : all.where('id', '=', id)).execute();
}

async function readSummary(db: Database, id: string): Promise<GroupSummary> {
  const [group] = await listGroups(db, id);

  if (!group) {
    throw notFound();
  }

  return group;
}

export async function readGroup(db: Database, id: string): Promise<Group> {
  const group = await readSummary(db, id);
  const members = await db
    .selectFrom('groupMembers')
    .innerJoin('users', 'users.id', 'groupMembers.userId')
    .select(['users.id', 'users.name'])
    .where('groupId', '=', id)
    .orderBy('users.searchText')
    .execute();

  return { ...group, members };
}

export async function createGroup(
  tx: ActorTransaction,
  { name, memberIds }: NewGroup,
): Promise<GroupSummary> {
  const { db } = tx;
  const id = newId();
  const others = await listGroups(db);

  if (others.length >= organisationLimits.groups) {
    throw invalidInput([fieldError('name', 'too_many', { limit: organisationLimits.groups })]);
  }

  assertNameIsFree(others, name);
  await db.insertInto('userGroups').values({ id, name, version: 1 }).execute();
  await recordAudit(tx, 'group.created', id, {
    name,
    ...(await replaceMembers(db, id, memberIds)),
  });
  publish(tx, { type: 'groups' }, 'everyone');

  return readSummary(db, id);
}

export async function changeGroup(
  tx: ActorTransaction,
  id: string,
  change: GroupChange,
): Promise<ChangedGroup> {
  const { db } = tx;
  const before = await readSummary(db, id);
  const { name = before.name, memberIds, version } = change;

  assertVersion(version?.toString(), String(before.version));
  assertNameIsFree(
    (await listGroups(db)).filter((group) => group.id !== id),
    name,
  );
  await db
    .updateTable('userGroups')
    .set({ name, version: before.version + 1 })
    .where('id', '=', id)
    .execute();

  const impact = await changeAccess(tx, async () =>
    recordAudit(tx, 'group.changed', id, {
      name,
      ...(memberIds && (await replaceMembers(db, id, memberIds))),
    }),
  );

  publish(tx, { type: 'groups' }, 'everyone');

  return { ...(await readSummary(db, id)), ...impact };
}

export async function deleteGroup(tx: ActorTransaction, id: string): Promise<void> {
  const { db } = tx;
  const { name } = await readSummary(db, id);

  await emit(tx, 'group.deleting', { id });
  await db.deleteFrom('groupMembers').where('groupId', '=', id).execute();
  await db.deleteFrom('userGroups').where('id', '=', id).execute();
  await recordAudit(tx, 'group.deleted', id, { name });
  publish(tx, { type: 'groups' }, 'everyone');
}

function assertNameIsFree(others: GroupSummary[], name: string): void {
  if (others.some((other) => toSearchText(other.name) === toSearchText(name))) {
    throw invalidInput([fieldError('name', 'taken')]);
  }
}

/** Returns the added and removed members, for the audit log. */
async function replaceMembers(
  db: Database,
  groupId: string,
  memberIds: string[],
): Promise<AuditDetails> {
  const { members: before } = await readGroup(db, groupId);
  const after = await findPeople(db, memberIds);

  if (after.length !== new Set(memberIds).size) {
    throw invalidInput([fieldError('memberIds', 'invalid')]);
  }

  await db.deleteFrom('groupMembers').where('groupId', '=', groupId).execute();
  await insertMany(
    db,
    'groupMembers',
    after.map(({ id }) => ({ groupId, userId: id })),
  );

  return { added: listMissing(after, before), removed: listMissing(before, after) };
}

function listMissing(people: Person[], from: Person[]): string {
  const ids = new Set(from.map(({ id }) => id));
  const names = people.filter(({ id }) => !ids.has(id)).map(({ name }) => name);
  const rest = names.splice(limits.stepNames).length;

  return [...names, ...(rest > 0 ? [`+${rest}`] : [])].join(', ');
}
