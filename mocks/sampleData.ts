import type { User } from '@contract/session';
import type { Change } from '@server/changes/Change';
import { decideRequest } from '@server/requests/decideRequest';
import { fileRequest } from '@server/requests/fileRequest';
import { markSampleData } from '@server/setup/site';
import { createUser } from '@server/users/users';

import { demoAccounts, type DemoUsername, type DemoUsers } from './demoAccounts';
import { sampleOrders } from './sampleOrders';

const HOUR_MS = 60 * 60 * 1000;
const HOURS_TO_DECIDE = 19;

/** Sample data for a real site. Its people have no password, and addresses that get no mail. */
export async function addSampleData(change: Change): Promise<void> {
  function addPerson(username: DemoUsername): Promise<User> {
    const { name, role } = demoAccounts[username];
    const email = `${username}@sample.invalid`;

    return createUser(change, { name: `${name} (sample)`, role, email, passwordHash: null });
  }

  // The real admin takes no part: the audit log must not say they did what they did not.
  await addSampleOrders(change, {
    admin: await addPerson('admin'),
    approver: await addPerson('approver'),
    requester: await addPerson('requester'),
    colleague: await addPerson('colleague'),
  });
}

/** Files and decides the orders through the server's own code, so they obey all its rules. */
export async function addSampleOrders(
  { db, at }: Omit<Change, 'actor'>,
  users: DemoUsers,
): Promise<void> {
  for (const { daysAgo, author, outcome, description, ...order } of sampleOrders) {
    const filedAt = at - daysAgo * 24 * HOUR_MS;

    const id = await fileRequest(
      { db, actor: users[author], at: filedAt },
      { ...order, type: 'purchase-order', description: `${description}\n\nThis is sample data.` },
    );

    if (outcome) {
      const { by, ...decision } = outcome;
      const decidedAt = filedAt + HOURS_TO_DECIDE * HOUR_MS;

      await decideRequest({ db, actor: users[by], at: decidedAt }, id, { ...decision, version: 1 });
    }
  }

  await markSampleData(db);
}
