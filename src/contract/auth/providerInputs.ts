import * as z from 'zod/mini';

import { expectedVersionSchema, idSchema, textSchema } from '../http/textInputs';
import { isSafeProviderUrl, presets } from './providers';
import { domainsSchema } from './signInPolicyInputs';

const MAX_NAME_LENGTH = 60;
const MAX_SETTING_LENGTH = 2000;
const MAX_CALLBACK_LENGTH = 16_000;
const MAX_GROUPS = 100;
const TENANT = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})?$/;

const settingSchema = textSchema(MAX_SETTING_LENGTH).check(z.trim());
const filledSchema = settingSchema.check(z.minLength(1));
const offByDefault = z.prefault(z.boolean(), false);

const urlSchema = z.prefault(
  settingSchema.check(
    z.refine((url) => url === '' || isSafeProviderUrl(url), { params: { code: 'invalid_url' } }),
  ),
  '',
);

const providerInputSchema = z.object({
  name: textSchema(MAX_NAME_LENGTH).check(z.trim(), z.minLength(1)),
  isEnabled: z.prefault(z.boolean(), true),
  preset: z.enum(presets),
  clientId: filledSchema,
  /** An empty value keeps the stored secret. */
  clientSecret: z.prefault(settingSchema, ''),
  issuer: urlSchema,
  tenant: z.prefault(settingSchema.check(z.toLowerCase(), z.regex(TENANT)), ''),
  authorizationUrl: urlSchema,
  tokenUrl: urlSchema,
  profileUrl: urlSchema,
  subjectClaim: z.prefault(settingSchema, 'id'),
  scope: z.prefault(settingSchema, ''),
  sendsSecretInBody: offByDefault,
  assumesVerified: offByDefault,
  isTrusted: offByDefault,
  allowedDomains: z.prefault(domainsSchema, []),
  newcomerRole: z.prefault(z.nullable(idSchema), null),
  groupsClaim: z.prefault(settingSchema, 'groups'),
  groupRoles: z.prefault(
    z.array(z.object({ group: filledSchema, role: idSchema })).check(z.maxLength(MAX_GROUPS)),
    [],
  ),
});

export const providerEditSchema = z.extend(providerInputSchema, {
  expectedVersion: expectedVersionSchema,
});

export const newProviderSchema = z.extend(providerInputSchema, {
  id: textSchema(MAX_NAME_LENGTH).check(
    z.trim(),
    z.refine((id) => /^[a-z][a-z\d-]*$/.test(id), { params: { code: 'invalid_name' } }),
  ),
});

export type NewProvider = z.infer<typeof newProviderSchema>;

/** The query string of the provider's redirect back to us. */
export const providerCallbackSchema = z.object({ query: textSchema(MAX_CALLBACK_LENGTH) });
