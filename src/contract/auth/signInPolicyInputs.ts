import * as z from 'zod/mini';

import { expectedVersionSchema, textSchema } from '../http/textInputs';
import { signInPolicySchema } from './signInPolicy';

const MAX_DOMAINS = 100;
const MAX_DOMAIN_LENGTH = 253;
const MAX_WORDS = 200;
const MAX_WORD_LENGTH = 100;
const DOMAIN = /^[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u;

const domainSchema = textSchema(MAX_DOMAIN_LENGTH).check(
  z.overwrite((typed: string) => typed.normalize('NFKC').trim().toLowerCase().replace(/^@/, '')),
  z.refine((domain) => DOMAIN.test(domain), { params: { code: 'invalid_domain' } }),
);

export const domainsSchema = z.array(domainSchema).check(z.maxLength(MAX_DOMAINS));

/** A single letter would rule out most passwords. */
const wordSchema = textSchema(MAX_WORD_LENGTH).check(
  z.trim(),
  z.refine((word) => /[\p{L}\p{N}].*[\p{L}\p{N}]/su.test(word), {
    params: { code: 'too_short', limit: 2 },
  }),
);

/** Where `confirmWithSecondFactor` or `forbiddenWords` is left out, it stays as it is. */
export const newSignInPolicySchema = z.extend(signInPolicySchema, {
  allowedDomains: domainsSchema,
  forbiddenWords: z.optional(z.array(wordSchema).check(z.maxLength(MAX_WORDS))),
  expectedVersion: expectedVersionSchema,
});

export type PolicyChange = z.infer<typeof newSignInPolicySchema>;
