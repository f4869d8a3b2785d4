import { randomUUID } from 'node:crypto';

import { defaultPolicy, writeSignInPolicy } from '@server/modules/auth';
import {
  addDemoAccounts,
  addSampleCompany,
  addSampleHistory,
  JOINED_AGO_MS,
} from '@server/modules/sampleData';
import { hasUsers } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { hashPassword } from '@server/platform/crypto/passwords';
import { withTransaction } from '@server/platform/transaction';

/** Fills a new data folder with the demo's accounts and orders. Skips an existing one. */
export async function seedDemo(context: Context, password: string): Promise<'seeded' | 'reused'> {
  if (await hasUsers(context.db)) {
    return 'reused';
  }

  const passwordHash = await hashPassword(password);

  // The other staff get a random password, so that they show as active and not as invited.
  const cast = { nameSuffix: '', passwordHash: await hashPassword(randomUUID()) };

  await withTransaction(context, async (tx) => {
    const { db, at } = tx;
    const users = await addDemoAccounts({ db, at: at - JOINED_AGO_MS }, passwordHash);

    await writeSignInPolicy(db, { ...defaultPolicy, isRegistrationOpen: true });
    await addSampleCompany(tx, users, await addSampleHistory(tx, users, cast));
  });

  return 'seeded';
}
