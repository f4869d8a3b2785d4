import type { User } from '@contract/auth/session';
import { type SignInPolicy, signInPolicySchema } from '@contract/auth/signInPolicy';
import { hasPermission } from '@server/modules/users';
import { siteValue } from '@server/platform/db/siteValues';
import type { Database } from '@server/platform/db/tables';

export const defaultPolicy: SignInPolicy = {
  isRegistrationOpen: false,
  allowedDomains: [],
  requireSecondFactor: false,
};

const storedPolicy = siteValue('signInPolicy');

export async function readSignInPolicy(db: Database): Promise<SignInPolicy> {
  const json = await storedPolicy.read(db);

  return json ? signInPolicySchema.parse(JSON.parse(json)) : defaultPolicy;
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
  await storedPolicy.write(db, JSON.stringify(policy));
}
