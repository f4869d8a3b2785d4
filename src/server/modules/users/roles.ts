import { type AliasedExpression, type Expression, expressionBuilder, sql } from 'kysely';

import {
  type BuiltInRole,
  builtInRoles,
  isBuiltInRole,
  type Permission,
} from '@contract/permissions';
import type { Role } from '@contract/users/roles';
import english from '@locales/en/shared/roles';
import { languages } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import type { Context } from '@server/platform/context';
import type { Database, Tables } from '@server/platform/db/tables';
import { listPermissions, type Module } from '@server/platform/module';

import type { RoleRow } from './tables';

const textsIn = defineServerTexts('shared/roles', english);

/** A built-in role has a name in each language, English first. */
export function namesOfRole({ key, name }: Pick<Role, 'key' | 'name'>): string[] {
  return isBuiltInRole(key) ? languages.map((language) => textsIn(language)(key)) : [name];
}

/** Runs at every start, so that admins get the permissions that a new release adds. */
export async function installBuiltInRoles({
  db,
  modules,
}: Pick<Context, 'db' | 'modules'>): Promise<void> {
  for (const key of builtInRoles) {
    const name = english[key];
    const permissions = JSON.stringify(permissionsOfRole(key, modules));

    await db
      .insertInto('roles')
      .values({ key, name, permissions, version: 1, createdAt: 0 })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ permissions }))
      .execute();
  }
}

/** Nobody has a permission that no module declares. */
export function permissionsOfRole(role: BuiltInRole, modules: readonly Module[]): Permission[] {
  return listPermissions(modules).filter((permission) =>
    modules.some(({ permissions }) => {
      const roles = permissions?.[permission];

      return roles && (role === 'admin' || roles.includes(role));
    }),
  );
}

export function parsePermissions(stored: RoleRow['permissions']): string[] {
  return JSON.parse(stored) as string[];
}

function toRole({ key, name, permissions, version }: RoleRow): Role {
  return {
    key,
    name,
    permissions: parsePermissions(permissions),
    isBuiltIn: isBuiltInRole(key),
    version,
  };
}

/** The built-in ones, then the others from the oldest on. */
export async function listRoles(db: Database): Promise<Role[]> {
  const rows = await db
    .selectFrom('roles')
    .selectAll()
    .orderBy('createdAt')
    .orderBy('key')
    .execute();

  return rows.map(toRole);
}

export async function findRole(db: Database, key: string): Promise<Role | undefined> {
  const row = await db.selectFrom('roles').selectAll().where('key', '=', key).executeTakeFirst();

  return row && toRole(row);
}

/** A subquery for the keys of the roles that have the permission. */
export function rolesWith(permission: Permission): Expression<string> {
  // A literal, because with a bound LIKE pattern SQLite would replan the query on every run.
  const pattern = sql.lit(`%${JSON.stringify(permission)}%`);

  return expressionBuilder<Tables>()
    .selectFrom('roles')
    .select('roles.key')
    .where('roles.permissions', 'like', pattern)
    .$asScalar();
}

/** The column that `toUser` needs beside those of `users`. */
export function permissionsColumn(): AliasedExpression<string, 'permissions'> {
  return expressionBuilder<Tables, 'users'>()
    .selectFrom('roles')
    .select('roles.permissions')
    .whereRef('roles.key', '=', 'users.role')
    .$asScalar()
    .as('permissions');
}
