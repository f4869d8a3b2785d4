import { setImmediate } from 'node:timers/promises';

import type { ImportedUser } from '@contract/admin/userImport';
import type { User } from '@contract/auth/session';
import { mayGrant } from '@contract/users/roles';
import { listGroups, listRoles, namesOfRole } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';

import type { Directory } from './readUsers';

const BATCH_SIZE = 1000;

async function inBatches<Found>(
  keys: string[],
  find: (batch: string[]) => Promise<Found[]>,
): Promise<Found[]> {
  const distinct = [...new Set(keys)];
  const found: Found[] = [];

  for (let start = 0; start < distinct.length; start += BATCH_SIZE) {
    found.push(...(await find(distinct.slice(start, start + BATCH_SIZE))));
    await setImmediate();
  }

  return found;
}

/** By address. */
export async function findUserIds(db: Database, emails: string[]): Promise<Map<string, string>> {
  const rows = await inBatches(emails, (batch) =>
    db.selectFrom('users').select(['id', 'email']).where('email', 'in', batch).execute(),
  );

  return new Map(rows.map(({ id, email }) => [email, id]));
}

export async function findExisting(db: Database, users: ImportedUser[]): Promise<string[]> {
  const emails = users.map(({ email }) => email);
  const ids = await findUserIds(db, emails);

  return emails.filter((email) => ids.has(email));
}

/** What a file is read against. */
export async function readDirectory({ db, now }: Context, actor: User): Promise<Directory> {
  return {
    roles: (await listRoles(db)).map(({ key, name, permissions }) => ({
      key,
      names: namesOfRole({ key, name }),
      isGrantable: mayGrant(actor, { permissions }),
    })),
    groups: await listGroups(db),
    now: now(),
    findAccounts: (keys) =>
      inBatches(keys, (batch) =>
        db
          .selectFrom('users')
          .select(['email', 'name', 'deactivatedAt'])
          .where((user) => user('email', 'in', batch).or('searchText', 'in', batch))
          .execute(),
      ),
  };
}
