import type { User } from '@contract/auth/session';
import { markSampleData } from '@server/app/pages/site';
import type { Change } from '@server/platform/Change';
import type { FileStorage } from '@server/platform/storage/FileStorage';

import { demoAccounts, type DemoUsername, type DemoUsers } from './demoAccounts';
import { addSamplePeople, addSamplePerson, type Cast, JOINED_AGO_MS } from './samplePeople';
import { SamplePlayer } from './SamplePlayer';
import { writeScenes } from './sampleStories';

const ON_A_REAL_SITE: Cast = { nameSuffix: ' (sample)', passwordHash: null };

/** Sample data for a real site, where every sample person's name says what they are. */
export async function addSampleData(change: Change, storage: FileStorage): Promise<void> {
  function addPerson(mailbox: DemoUsername): Promise<User> {
    const { name, role } = demoAccounts[mailbox];

    return addSamplePerson(change, { name, role, mailbox }, ON_A_REAL_SITE);
  }

  // The real admin takes no part: the audit log must not say they did what they did not.
  const users = {
    admin: await addPerson('admin'),
    approver: await addPerson('approver'),
    requester: await addPerson('requester'),
    colleague: await addPerson('colleague'),
  };

  await addSampleHistory(change, storage, users, ON_A_REAL_SITE);

  // A real request must never wait for someone who does not exist, nor must they seem to be invited.
  await change.db
    .updateTable('users')
    .set({ deactivatedAt: change.at })
    .where('email', 'like', '%@sample.invalid')
    .where('id', '!=', change.actor.id)
    .execute();
}

/** Six months of requests, made through the server's own code, so that they obey all its rules. */
export async function addSampleHistory(
  { db, at }: Omit<Change, 'actor'>,
  storage: FileStorage,
  users: DemoUsers,
  cast: Cast,
): Promise<void> {
  const people = await addSamplePeople({ db, at: at - JOINED_AGO_MS, actor: users.admin }, cast);
  const player = new SamplePlayer(db, storage, users.admin);

  for (const scene of writeScenes(users, people, at)) {
    await player.play(scene);
  }

  await markSampleData(db);
}
