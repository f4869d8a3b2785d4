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
  /** Sends the client secret in the request body instead of with HTTP Basic. */
  sendsSecretInBody: z.boolean(),
  /** Treats an address as verified when the provider does not say. */
  assumesVerified: z.boolean(),
  /** A verified address signs in to the existing account with that address. */
  isTrusted: z.boolean(),
  /** If empty, any address is allowed, and so is having none. */
  allowedDomains: z.array(z.string()),
  /** The role of a new user who matches no group. If null, no account is created. */
  newcomerRole: z.nullable(z.string()),
  groupsClaim: z.string(),
  /** The first matching group sets a new user's role. */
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

/** A setting that identifies the provider's server, and so the namespace of its subject ids. */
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
  version: z.string(),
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

export const identitySchema = z.object({
  provider: z.string(),
  name: z.string(),
  isEnabled: z.boolean(),
  /** The user's name or address at the provider. Null if not linked. */
  label: z.nullable(z.string()),
});

export type Identity = z.infer<typeof identitySchema>;

export const identityListSchema = z.object({ items: z.array(identitySchema) });

/** Secrets and tokens are sent to a provider, so plain http is allowed only for loopback. */
export function isSafeProviderUrl(address: string): boolean {
  if (!URL.canParse(address)) {
    return false;
  }

  const { protocol, hostname, username, password } = new URL(address);
  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(hostname);

  return !username && !password && (protocol === 'https:' || (protocol === 'http:' && isLoopback));
}
