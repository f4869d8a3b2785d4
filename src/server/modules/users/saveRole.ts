import { randomBytes } from 'node:crypto';

import type { Permission } from '@contract/permissions';
import type { NewRole, RoleChange } from '@contract/users/roleInputs';
import type { ChangedRole, Role } from '@contract/users/roles';
import { recordAudit } from '@server/modules/audit';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput, notFound } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import { toSearchText } from '@server/platform/lists/search';
import { listPermissions } from '@server/platform/module';
import type { ActorTransaction } from '@server/platform/transaction';

import { assertCanGrant, reauthorize } from './authorize';
import { changeAccess } from './events';
import { findRole, listRoles, namesOfRole } from './roles';

export async function createRole(requested: ActorTransaction, input: NewRole): Promise<Role> {
  const tx = await reauthorize(requested, 'roles.manage');
  const { db, at, actor } = tx;
  const { name } = input;
  const permissions = inOrder(tx, input.permissions);
  const key = newKey(name);

  assertCanGrant(actor, { permissions });
  await assertNameNotTaken(db, key, name);

  await db
    .insertInto('roles')
    .values({ key, name, permissions: JSON.stringify(permissions), version: 1, createdAt: at })
    .execute();

  await recordAudit(tx, 'role.created', key, { name, granted: permissions.join(' ') });
  publish(tx, { type: 'roles' }, 'everyone');

  return { key, name, permissions, isBuiltIn: false, version: 1 };
}

export async function changeRole(
  requested: ActorTransaction,
  key: string,
  input: RoleChange,
): Promise<ChangedRole> {
  const tx = await reauthorize(requested, 'roles.manage');
  const { db, actor } = tx;
  const before = await readChangeable(tx, key);
  const { name } = input;
  const permissions = inOrder(tx, input.permissions);
  const version = before.version + 1;

  if (input.version !== before.version) {
    throw new HttpError('role_changed', 'The role has changed since you read it.');
  }

  assertCanGrant(actor, { permissions });
  await assertNameNotTaken(db, key, name);

  const impact = await changeAccess(tx, () =>
    db
      .updateTable('roles')
      .set({ name, permissions: JSON.stringify(permissions), version })
      .where('key', '=', key)
      .execute(),
  );

  await recordAudit(tx, 'role.changed', key, {
    name,
    ...(name !== before.name && { formerName: before.name }),
    granted: listMissing(permissions, before.permissions),
    revoked: listMissing(before.permissions, permissions),
  });

  const holders = await db.selectFrom('users').select('id').where('role', '=', key).execute();

  publish(
    tx,
    { type: 'account' },
    holders.map(({ id }) => id),
  );
  publish(tx, { type: 'roles' }, 'everyone');

  return { role: { ...before, name, permissions, version }, ...impact };
}

export async function readChangeable({ db, actor }: ActorTransaction, key: string): Promise<Role> {
  const role = await findRole(db, key);

  if (!role) {
    throw notFound();
  }

  if (role.isBuiltIn) {
    throw new HttpError('role_built_in', 'A built-in role cannot be changed or deleted.');
  }

  assertCanGrant(actor, role);

  return role;
}

/** Readable in the audit log, and never reused, because old requests keep a deleted role's key. */
function newKey(name: string): string {
  const words = toSearchText(name)
    .slice(0, 30)
    .match(/[a-z\d]+/g) ?? ['role'];

  return [...words, randomBytes(4).toString('hex')].join('-');
}

function inOrder({ context }: ActorTransaction, chosen: string[]): Permission[] {
  return listPermissions(context.modules).filter((permission) => chosen.includes(permission));
}

function listMissing(permissions: string[], from: string[]): string {
  return permissions.filter((permission) => !from.includes(permission)).join(' ');
}

async function assertNameNotTaken(db: Database, key: string, name: string): Promise<void> {
  const others = (await listRoles(db)).filter((role) => role.key !== key);
  const taken = others.flatMap(namesOfRole);

  if (taken.some((each) => toSearchText(each) === toSearchText(name))) {
    throw invalidInput([fieldError('name', 'taken')]);
  }
}
