import type { User } from '@contract/auth/session';
import { recordAudit } from '@server/modules/audit/recordAudit';
import type { Change } from '@server/platform/Change';
import { newId } from '@server/platform/db/ids';
import type { Database, RoleRow, UserRow } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import { toSearchText } from '@server/platform/lists/search';

import { parsePermissions, permissionsColumn } from './roles';

/** A row of `users`, read with `permissionsColumn()`. */
export type Account = UserRow & Pick<RoleRow, 'permissions'>;

export interface NewUser {
  email: string;
  username?: string;
  name: string;
  role: string;
  /** Null makes someone who cannot sign in. */
  passwordHash: string | null;
}

/** The form in which addresses and usernames are stored and compared. */
export function foldIdentifier(identifier: string): string {
  return identifier.normalize('NFKC').trim().toLowerCase();
}

export function toUser({ id, email, username, name, role, language, permissions }: Account): User {
  return { id, email, username, name, role, language, permissions: parsePermissions(permissions) };
}

export function newUserRow(
  { email, username, name, role, passwordHash }: NewUser,
  at: number,
): UserRow {
  return {
    id: newId(),
    email: foldIdentifier(email),
    username: username === undefined ? null : foldIdentifier(username),
    name,
    searchText: toSearchText(name),
    role,
    passwordHash,
    deactivatedAt: null,
    language: null,
    createdAt: at,
  };
}

/** With no actor, as for the first admin, the user is recorded as having created themselves. */
export async function createUser(
  { db, at, actor }: Omit<Change, 'actor'> & { actor?: User },
  newUser: NewUser,
): Promise<User> {
  const row = newUserRow(newUser, at);

  await db.insertInto('users').values(row).execute();

  const user = toUser(await readAccount(db, row.id));

  await recordAudit({ db, at, actor: actor ?? user }, 'user.created', user.id, { role: row.role });

  return user;
}

export function findAccount(db: Database, identifier: string): Promise<Account | undefined> {
  const folded = foldIdentifier(identifier);

  return db
    .selectFrom('users')
    .selectAll()
    .select(permissionsColumn())
    .where(folded.includes('@') ? 'email' : 'username', '=', folded)
    .executeTakeFirst();
}

/** Active or not. An unknown id is refused as not found. */
export function readAccount(db: Database, id: string): Promise<Account> {
  return db
    .selectFrom('users')
    .selectAll()
    .select(permissionsColumn())
    .where('id', '=', id)
    .executeTakeFirstOrThrow(notFound);
}

export async function findActiveUser(db: Database, id: string): Promise<User | undefined> {
  const row = await db
    .selectFrom('users')
    .selectAll()
    .select(permissionsColumn())
    .where('id', '=', id)
    .where('deactivatedAt', 'is', null)
    .executeTakeFirst();

  return row && toUser(row);
}

export async function hasUsers(db: Database): Promise<boolean> {
  const anyone = await db.selectFrom('users').select('id').limit(1).executeTakeFirst();

  return anyone !== undefined;
}
