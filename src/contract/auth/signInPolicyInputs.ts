import * as z from 'zod/mini';

import { expectedVersionSchema, textSchema } from '../http/textInputs';
import { signInPolicySchema } from './signInPolicy';

const MAX_DOMAINS = 100;
const MAX_DOMAIN_LENGTH = 253;
const DOMAIN = /^[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u;

const domainSchema = textSchema(MAX_DOMAIN_LENGTH).check(
  z.overwrite((typed: string) => typed.normalize('NFKC').trim().toLowerCase().replace(/^@/, '')),
  z.refine((domain) => DOMAIN.test(domain), { params: { code: 'invalid_domain' } }),
);

export const domainsSchema = z.array(domainSchema).check(z.maxLength(MAX_DOMAINS));

export const newSignInPolicySchema = z.extend(signInPolicySchema, {
  allowedDomains: domainsSchema,
  expectedVersion: expectedVersionSchema,
});

export type PolicyChange = z.infer<typeof newSignInPolicySchema>;
