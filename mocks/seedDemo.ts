import type { Context } from '@server/context';
import { hashPassword } from '@server/secrets/passwords';
import { defaultPolicy, writeSignInPolicy } from '@server/signInPolicy/signInPolicy';
import { hasUsers } from '@server/users/users';

import { addDemoAccounts } from './demoAccounts';
import { addSampleHistory } from './sampleData';

/** Fills a new data folder with the demo's accounts and orders. One in use is left as it is. */
export async function seedDemo(context: Context, password: string): Promise<'seeded' | 'reused'> {
  if (await hasUsers(context.db)) {
    return 'reused';
  }

  const passwordHash = await hashPassword(password);

  await context.db.transaction().execute(async (db) => {
    const change = { db, at: context.now() };

    await writeSignInPolicy(db, { ...defaultPolicy, isRegistrationOpen: true });
    await addSampleHistory(change, context.storage, await addDemoAccounts(change, passwordHash));
  });

  return 'seeded';
}
