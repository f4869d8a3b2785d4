import * as z from 'zod/mini';

import type { ProviderSettings } from '@contract/auth/providers';
import { emailSchema } from '@contract/auth/sessionInputs';

export type Claims = Record<string, unknown>;

/** A user's profile at a provider. */
export interface Profile {
  subject: string;
  email?: string;
  /** Undefined where the provider does not say. */
  isEmailVerified?: boolean;
  name?: string;
  groups: string[];
}

const MAX_NAME_LENGTH = 100;

export const claimsSchema = z.record(z.string(), z.unknown());

// `int` rejects an unsafe integer, which could be rounded to another user's id.
const subjectSchema = z.union([z.string().check(z.minLength(1), z.maxLength(255)), z.int()]);

/** Reads claims that have the names of OpenID Connect. Only a missing subject is an error. */
export function toProfile(claims: Claims, { groupsClaim }: ProviderSettings): Profile {
  const { sub, email, email_verified: verified, name } = claims;

  return {
    subject: String(subjectSchema.parse(sub)),
    email: emailSchema.safeParse(email).data,
    // Some providers send "true", "True" or "1" instead of a boolean.
    isEmailVerified: verified === undefined ? undefined : /^(true|1)$/i.test(String(verified)),
    name: typeof name === 'string' ? toStorableName(name) : undefined,
    groups: [claims[groupsClaim]].flat().filter((group) => typeof group === 'string'),
  };
}

function toStorableName(name: string): string | undefined {
  const characters = Array.from(name.toWellFormed().replace(/\p{Cc}/gu, ' '));

  return characters.slice(0, MAX_NAME_LENGTH).join('').trim() || undefined;
}
