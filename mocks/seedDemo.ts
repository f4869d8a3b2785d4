import { randomUUID } from 'node:crypto';

import type { Context } from '@server/app/openContext';
import { defaultPolicy, writeSignInPolicy } from '@server/modules/auth/signInPolicy/signInPolicy';
import { addDemoAccounts } from '@server/modules/sampleData/demoAccounts';
import { addSampleHistory } from '@server/modules/sampleData/sampleData';
import { JOINED_AGO_MS } from '@server/modules/sampleData/samplePeople';
import { hasUsers } from '@server/modules/users/users';
import { hashPassword } from '@server/platform/crypto/passwords';

/** Fills a new data folder with the demo's accounts and orders. One in use is left as it is. */
export async function seedDemo(context: Context, password: string): Promise<'seeded' | 'reused'> {
  if (await hasUsers(context.db)) {
    return 'reused';
  }

  const passwordHash = await hashPassword(password);

  // With a password that nobody knows, the rest of the staff count as having joined.
  const cast = { nameSuffix: '', passwordHash: await hashPassword(randomUUID()) };

  await context.db.transaction().execute(async (db) => {
    const at = context.now();
    const users = await addDemoAccounts({ db, at: at - JOINED_AGO_MS }, passwordHash);

    await writeSignInPolicy(db, { ...defaultPolicy, isRegistrationOpen: true });
    await addSampleHistory({ db, at }, context.storage, users, cast);
  });

  return 'seeded';
}
