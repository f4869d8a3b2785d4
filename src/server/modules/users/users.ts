import type { Insertable } from 'kysely';

import type { AuditAction, AuditDetails } from '@contract/audit/audit';
import type { User } from '@contract/auth/session';
import type { Impact } from '@contract/users/users';
import { languages } from '@locales/languages';
import { type AuditScope, recordAudit } from '@server/modules/audit';
import { newId } from '@server/platform/db/ids';
import { insertMany } from '@server/platform/db/insertMany';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import { emit } from '@server/platform/events/events';
import { toSearchText } from '@server/platform/lists/search';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import { changeAccess } from './events';
import { parsePermissions, permissionsColumn } from './roles';
import type { RoleRow, UserRow } from './tables';

declare module '@server/platform/transaction' {
  interface Actor extends User {
    /** The absent people whose delegate they are today. */
    standsInFor?: User[];
    /** An API token without `requests.decide`. It cannot decide as a manager or a delegate either. */
    isBarredFromDeciding?: boolean;
  }
}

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

export function toUser({
  id,
  email,
  username,
  name,
  role,
  language,
  permissions,
}: Pick<Account, keyof User & keyof Account>): User {
  return {
    id,
    email,
    username,
    name,
    role,
    // The locale may have been removed since the user chose it.
    language: languages.find((each) => each === language) ?? null,
    permissions: parsePermissions(permissions),
  };
}

/** A column that is not named here starts as null. */
export function newUserRow(
  { email, username, name, role, passwordHash }: NewUser,
  at: number,
): Insertable<UserRow> & Pick<UserRow, 'username' | 'language'> {
  return {
    id: newId(),
    email: foldIdentifier(email),
    username: username === undefined ? null : foldIdentifier(username),
    name,
    searchText: toSearchText(name),
    role,
    passwordHash,
    language: null,
    createdAt: at,
  };
}

/** With no actor, as for the first admin, the user is recorded as having created themselves. */
export async function createUser(tx: AuditScope, newUser: NewUser): Promise<User> {
  const { db, at, actor } = tx;
  const row = newUserRow(newUser, at);

  await db.insertInto('users').values(row).execute();

  const user = toUser(await readAccount(db, row.id));

  await recordUserAudit({ ...tx, actor: actor ?? user }, 'user.created', user.id, {
    role: row.role,
  });

  return user;
}

/** Adds any number of users in a few statements. The caller audits it. */
export async function insertUsers({ db, at }: Transaction, newUsers: NewUser[]): Promise<User[]> {
  const rows = newUsers.map((newUser) => newUserRow(newUser, at));

  await insertMany(db, 'users', rows);

  const roles = await db.selectFrom('roles').select(['key', 'permissions']).execute();
  const granted = new Map(roles.map(({ key, permissions }) => [key, permissions]));

  return rows.map((row) => toUser({ ...row, permissions: granted.get(row.role) ?? '[]' }));
}

/** Leaves out what is fixed or derived, and what changes access, which subscribers must hear of. */
type Profile = Omit<
  UserRow,
  'id' | 'createdAt' | 'searchText' | 'role' | 'deactivatedAt' | 'managerId'
>;

/** The caller audits it. */
export async function updateUser(
  { db }: Transaction,
  id: string,
  values: Partial<Profile>,
): Promise<void> {
  const searchText = values.name === undefined ? undefined : toSearchText(values.name);

  await db
    .updateTable('users')
    .set({ ...values, searchText })
    .where('id', '=', id)
    .execute();
}

/** Changes what a user may do. The caller audits it. */
export function updateUserAccess(
  tx: ActorTransaction,
  id: string,
  values: Partial<Pick<UserRow, 'role' | 'deactivatedAt'>>,
): Promise<Impact> {
  return changeAccess(tx, async () => {
    await tx.db.updateTable('users').set(values).where('id', '=', id).execute();

    if (values.deactivatedAt !== undefined) {
      await emit(tx, 'reportingLines.changed', { userIds: [id], actor: tx.actor });
    }
  });
}

/** Audits something done to a user, who is named by their address. */
export async function recordUserAudit(
  tx: AuditScope,
  action: AuditAction,
  userId: string,
  details?: AuditDetails,
): Promise<void> {
  const user = await tx.db
    .selectFrom('users')
    .select('email')
    .where('id', '=', userId)
    .executeTakeFirst();

  await recordAudit(tx, action, userId, details, user?.email ?? userId);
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

/** Active or not. An unknown id is rejected as not found. */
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
