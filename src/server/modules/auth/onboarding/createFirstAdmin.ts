import type { User } from '@contract/auth/session';
import { createUser, type NewUser } from '@server/modules/users';
import { emit } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

export async function createFirstAdmin(
  tx: Transaction,
  admin: Omit<NewUser, 'role'>,
  wantsSampleData = false,
): Promise<User> {
  const actor = await createUser(tx, { ...admin, role: 'admin' });

  await emit(tx, 'setup.completed', { admin: actor, wantsSampleData });

  return actor;
}
