import { randomUUID } from 'node:crypto';

import type { User } from '@contract/auth/session';
import type { BuiltInRole } from '@contract/permissions';
import { installBuiltInRoles } from '@server/modules/users/roles';
import { createUser } from '@server/modules/users/users';
import { hashPassword } from '@server/platform/crypto/passwords';
import { type DatabasePlace, openDatabase } from '@server/platform/db/database';

export const TEST_PASSWORD = 'a password for tests only';

export interface TestUser extends User {
  password: string;
}

export interface UserOptions {
  role?: BuiltInRole;
  name?: string;
  email?: string;
  username?: string;
  password?: string;
}

const hashes = new Map<string, Promise<string>>();

/** Hashing is slow by design, so each password is hashed once per process. */
export function hashOnce(password: string): Promise<string> {
  const hash = hashes.get(password) ?? hashPassword(password);

  hashes.set(password, hash);

  return hash;
}

/** Adds a user to a database, also while a server in another process is using it. */
export async function addUser(place: DatabasePlace, options: UserOptions = {}): Promise<TestUser> {
  const tag = randomUUID().slice(0, 8);
  const {
    role = 'requester',
    username = `${role}-${tag}`,
    email = `${username}@example.com`,
    name = `Tester ${tag}`,
    password = TEST_PASSWORD,
  } = options;

  const passwordHash = await hashOnce(password);
  const database = await openDatabase(place);

  try {
    // No server may have opened it yet.
    await installBuiltInRoles(database);

    const user = await database
      .transaction()
      .execute((db) =>
        createUser({ db, at: Date.now() }, { role, username, email, name, passwordHash }),
      );

    return { ...user, password };
  } finally {
    await database.destroy();
  }
}
