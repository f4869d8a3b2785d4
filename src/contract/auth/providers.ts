import * as z from 'zod/mini';

import type { OfferedProvider } from '../bootstrap';

export const presets = ['oidc', 'oauth2', 'github', 'google', 'facebook', 'x', 'entra'] as const;

export type Preset = (typeof presets)[number];

export const providerSettingsSchema = z.object({
  preset: z.enum(presets),
  clientId: z.string(),
  issuer: z.string(),
  tenant: z.string(),
  authorizationUrl: z.string(),
  tokenUrl: z.string(),
  profileUrl: z.string(),
  subjectClaim: z.string(),
  scope: z.string(),
  /** In place of HTTP Basic. */
  sendsSecretInBody: z.boolean(),
  /** An address that comes with no word on whether it is verified counts as verified. */
  assumesVerified: z.boolean(),
  /** A verified address opens the account that has it. */
  isTrusted: z.boolean(),
  /** With none, any address or none will do. */
  allowedDomains: z.array(z.string()),
  /** For a newcomer who is in none of the groups. With null, they get no account. */
  newcomerRole: z.nullable(z.string()),
  groupsClaim: z.string(),
  /** The first that fits gives a newcomer their role. */
  groupRoles: z.array(z.object({ group: z.string(), role: z.string() })),
});

export type ProviderSettings = z.infer<typeof providerSettingsSchema>;

export const locatorNames = [
  'issuer',
  'tenant',
  'authorizationUrl',
  'tokenUrl',
  'profileUrl',
  'subjectClaim',
] as const;

/** A setting that says where the provider is, and so whose subjects its identities are. */
export type Locator = (typeof locatorNames)[number];

export const locatorsOf: Record<Preset, Locator[]> = {
  oidc: ['issuer'],
  oauth2: ['authorizationUrl', 'tokenUrl', 'profileUrl', 'subjectClaim'],
  github: [],
  google: [],
  facebook: [],
  x: [],
  entra: ['tenant'],
};

export const providerSchema = z.extend(providerSettingsSchema, {
  id: z.string(),
  name: z.string(),
  isEnabled: z.boolean(),
});

export type Provider = z.infer<typeof providerSchema>;

export function offeredOf(providers: Provider[]): OfferedProvider[] {
  return providers
    .filter(({ isEnabled }) => isEnabled)
    .map(({ id, name }) => ({ id, name, kind: 'oauth' }));
}

export const providerListSchema = z.object({
  items: z.array(providerSchema),
  /** A provider's redirect URI is this, followed by its id. */
  redirectBase: z.string(),
});

export type ProviderList = z.infer<typeof providerListSchema>;

export const providerTestResultSchema = z.object({
  finding: z.enum([
    'ok',
    'unreachable',
    'noDiscovery',
    'wrongIssuer',
    'insecure',
    'wrongClient',
    'unclear',
  ]),
});

export type ProviderTestResult = z.infer<typeof providerTestResultSchema>;

/** Where to send the browser. */
export const authorizationUrlSchema = z.object({ url: z.string() });

export const identitySchema = z.object({
  provider: z.string(),
  name: z.string(),
  isEnabled: z.boolean(),
  /** Who the user is there. Null while it is not linked. */
  label: z.nullable(z.string()),
});

export type Identity = z.infer<typeof identitySchema>;

export const identityListSchema = z.object({ items: z.array(identitySchema) });

/** Secrets and tokens travel to a provider, so plain http is only for this machine. */
export function isSafeProviderUrl(address: string): boolean {
  if (!URL.canParse(address)) {
    return false;
  }

  const { protocol, hostname, username, password } = new URL(address);
  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(hostname);

  return !username && !password && (protocol === 'https:' || (protocol === 'http:' && isLoopback));
}
