import type { User } from '@contract/auth/session';
import type { AuditScope } from '@server/modules/audit';
import { createUser } from '@server/modules/users';

/** By username. Each one's address is `username@example.com`. */
export const demoAccounts = {
  admin: { name: 'Ada Okafor', role: 'admin' },
  approver: { name: 'Priya Raman', role: 'approver' },
  requester: { name: 'Jonas Müller', role: 'requester' },
  colleague: { name: 'Mei Chen', role: 'requester' },
} as const;

export type DemoUsername = keyof typeof demoAccounts;

export type DemoUsers = Record<DemoUsername, User>;

export async function addDemoAccounts(tx: AuditScope, passwordHash: string): Promise<DemoUsers> {
  const add = (username: DemoUsername, actor?: User): Promise<User> =>
    createUser(
      { ...tx, actor },
      {
        ...demoAccounts[username],
        username,
        email: `${username}@example.com`,
        passwordHash,
      },
    );

  const admin = await add('admin');

  return {
    admin,
    approver: await add('approver', admin),
    requester: await add('requester', admin),
    colleague: await add('colleague', admin),
  };
}
