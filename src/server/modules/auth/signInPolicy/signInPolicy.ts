import type { User } from '@contract/auth/session';
import { type SignInPolicy, signInPolicySchema } from '@contract/auth/signInPolicy';
import { hasPermission } from '@server/modules/users/hasPermission';
import { prepare } from '@server/platform/db/prepare';
import type { Database } from '@server/platform/db/tables';

export const defaultPolicy: SignInPolicy = {
  isRegistrationOpen: false,
  allowedDomains: [],
  requireSecondFactor: false,
};

const selectPolicy = prepare((db) =>
  db.selectFrom('siteValues').select('value').where('name', '=', 'signInPolicy'),
);

export async function readSignInPolicy(db: Database): Promise<SignInPolicy> {
  const [row] = await selectPolicy(db);

  return row ? signInPolicySchema.parse(JSON.parse(row.value)) : defaultPolicy;
}

/** Whoever can mend a broken provider always may. */
export async function mayUsePassword(db: Database, user: User): Promise<boolean> {
  return hasPermission(user, 'settings.manage') || !(await readSignInPolicy(db)).requireProvider;
}

/** Registering gives only a password. */
export function allowsRegistration({ isRegistrationOpen, requireProvider }: SignInPolicy): boolean {
  return isRegistrationOpen && !requireProvider;
}

export async function writeSignInPolicy(db: Database, policy: SignInPolicy): Promise<void> {
  const value = JSON.stringify(policy);

  await db
    .insertInto('siteValues')
    .values({ name: 'signInPolicy', value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}
