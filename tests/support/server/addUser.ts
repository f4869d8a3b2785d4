import { randomUUID } from 'node:crypto';

import type { User } from '@contract/auth/session';
import type { BuiltInRole } from '@contract/permissions';
import { openDatabase } from '@server/app/database/database';
import { modules } from '@server/app/modules';
import { installBuiltInRoles } from '@server/modules/users/roles';
import { createUser } from '@server/modules/users/users';
import type { DatabaseLocation } from '@server/platform/db/database';
import { hashOnce, TEST_PASSWORD } from '@testing/TemporaryServer';

export { TEST_PASSWORD };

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

/** Adds a user to a database, even while a server in another process is using it. */
export async function addUser(
  place: DatabaseLocation,
  options: UserOptions = {},
): Promise<TestUser> {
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
    // The database may never have been opened by a server.
    await installBuiltInRoles({ db: database, modules });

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
