import type { User } from '@contract/auth/session';
import { updateUserAccess } from '@server/modules/users';
import { siteValue } from '@server/platform/db/siteValues';
import type { Database } from '@server/platform/db/tables';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import { demoAccounts, type DemoUsername, type DemoUsers } from './demoAccounts';
import {
  addSamplePeople,
  addSamplePerson,
  JOINED_AGO_MS,
  type SamplePeople,
  type SampleUserOptions,
} from './samplePeople';
import { SamplePlayer } from './SamplePlayer';
import { planSteps } from './sampleScenarios';

const sampleDataMark = siteValue('hasSampleData');

const ON_A_REAL_SITE: SampleUserOptions = { nameSuffix: ' (sample)', passwordHash: null };

/** Sample data for a real site. Each sample user's name is marked as a sample. */
export async function addSampleData(tx: ActorTransaction): Promise<void> {
  function addPerson(mailbox: DemoUsername): Promise<User> {
    const { name, role } = demoAccounts[mailbox];

    return addSamplePerson(tx, { name, role, mailbox }, ON_A_REAL_SITE);
  }

  // The real admin takes no part, so that the audit log attributes no sample action to them.
  const users = {
    admin: await addPerson('admin'),
    approver: await addPerson('approver'),
    requester: await addPerson('requester'),
    colleague: await addPerson('colleague'),
  };

  const people = await addSampleHistory(tx, users, ON_A_REAL_SITE);

  // Deactivate them, so that no real request waits for one and none is listed as invited.
  for (const { id } of [...Object.values(users), ...people.approvers, ...people.staff]) {
    await updateUserAccess({ ...tx, isSilent: true }, id, { deactivatedAt: tx.at });
  }
}

/** Six months of requests, made through the server's own code, so that they obey all its rules. */
export async function addSampleHistory(
  tx: Transaction,
  users: DemoUsers,
  userOptions: SampleUserOptions,
): Promise<SamplePeople> {
  const people = await addSamplePeople(
    { ...tx, at: tx.at - JOINED_AGO_MS, actor: users.admin },
    userOptions,
  );
  const player = new SamplePlayer({ ...tx, isSilent: true }, users.admin);

  for (const step of planSteps(users, people, tx.at)) {
    await player.play(step);
  }

  await sampleDataMark.write(tx.db, 'true');

  return people;
}

export async function hasSampleData(db: Database): Promise<boolean> {
  return (await sampleDataMark.read(db)) !== undefined;
}
