import { type AliasedExpression, sql } from 'kysely';

import type { User } from '@contract/auth/session';
import {
  type SavedPolicy,
  type SignInPolicy,
  signInPolicySchema,
} from '@contract/auth/signInPolicy';
import { hasPermission } from '@server/modules/users';
import { siteValue } from '@server/platform/db/siteValues';
import type { Database } from '@server/platform/db/tables';
import { versionOf } from '@server/platform/http/versions';

export const defaultPolicy: SignInPolicy = {
  isRegistrationOpen: false,
  allowedDomains: [],
  requireSecondFactor: false,
};

const storedPolicy = siteValue('signInPolicy');

/** A migration set it on the sites that had second factors before confirmations asked for them. */
const confirmsByPasswordAlone = siteValue('confirmsByPasswordAlone');

export async function readSignInPolicy(db: Database): Promise<SignInPolicy> {
  return parseSignInPolicy(await storedPolicy.read(db));
}

/** For a query that also needs the policy. `parseSignInPolicy` reads the value. */
export function signInPolicyColumn(): AliasedExpression<string | null, 'signInPolicy'> {
  return sql<string | null>`${storedPolicy.subquery()}`.as('signInPolicy');
}

export function parseSignInPolicy(json: string | null | undefined): SignInPolicy {
  return json ? signInPolicySchema.parse(JSON.parse(json)) : defaultPolicy;
}

export async function confirmsWithSecondFactor(db: Database): Promise<boolean> {
  const { confirmWithSecondFactor } = await readSignInPolicy(db);

  return confirmWithSecondFactor ?? !(await confirmsByPasswordAlone.read(db));
}

/** Users who can fix a broken provider may always use their password. */
export async function mayUsePassword(db: Database, user: User): Promise<boolean> {
  return hasPermission(user, 'settings.manage') || !(await readSignInPolicy(db)).requireProvider;
}

/** Registration creates a password account, which is useless if a provider is required. */
export function allowsRegistration({ isRegistrationOpen, requireProvider }: SignInPolicy): boolean {
  return isRegistrationOpen && !requireProvider;
}

export async function writeSignInPolicy(db: Database, policy: SignInPolicy): Promise<void> {
  await storedPolicy.write(db, JSON.stringify(policy));
}

export async function readSavedPolicy(db: Database): Promise<SavedPolicy> {
  const policy = await readSignInPolicy(db);

  return {
    forbiddenWords: [],
    ...policy,
    confirmWithSecondFactor: await confirmsWithSecondFactor(db),
    version: versionOf(policy),
  };
}
