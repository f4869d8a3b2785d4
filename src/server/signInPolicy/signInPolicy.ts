import { type SignInPolicy, signInPolicySchema } from '@contract/signInPolicy';

import type { Database } from '../db/tables';

export const defaultPolicy: SignInPolicy = {
  isRegistrationOpen: false,
  allowedDomains: [],
  requireSecondFactor: false,
};

export async function readSignInPolicy(db: Database): Promise<SignInPolicy> {
  const row = await db
    .selectFrom('siteValues')
    .select('value')
    .where('name', '=', 'signInPolicy')
    .executeTakeFirst();

  return row ? signInPolicySchema.parse(JSON.parse(row.value)) : defaultPolicy;
}

export async function writeSignInPolicy(db: Database, policy: SignInPolicy): Promise<void> {
  const value = JSON.stringify(policy);

  await db
    .insertInto('siteValues')
    .values({ name: 'signInPolicy', value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}
