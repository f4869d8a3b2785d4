import * as z from 'zod/mini';

export const securitySchema = z.object({
  hasPassword: z.boolean(),
  hasSecondFactor: z.boolean(),
  isSecondFactorRequired: z.boolean(),
  recoveryCodesLeft: z.number(),
});

export type Security = z.infer<typeof securitySchema>;

export const deviceSchema = z.object({
  id: z.string(),
  /** From the user agent. Empty if unknown. */
  browser: z.string(),
  system: z.string(),
  address: z.string(),
  signedInAt: z.string(),
  usedAt: z.string(),
  isCurrent: z.boolean(),
});

export type SignedInDevice = z.infer<typeof deviceSchema>;

export const devicesSchema = z.object({ items: z.array(deviceSchema) });

/** The TOTP secret in two forms: for manual entry, and as an `otpauth:` URI for a QR code. */
export const authenticatorKeySchema = z.object({ key: z.string(), uri: z.string() });

export type AuthenticatorKey = z.infer<typeof authenticatorKeySchema>;

export const recoveryCodesSchema = z.object({ recoveryCodes: z.array(z.string()) });

export const apiTokenSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** Null means all the permissions that its owner has at the time of use. */
  permissions: z.nullable(z.array(z.string())),
  createdAt: z.string(),
  usedAt: z.nullable(z.string()),
  expiresAt: z.string(),
  isExpired: z.boolean(),
});

export type ApiToken = z.infer<typeof apiTokenSchema>;

export const apiTokensSchema = z.object({ items: z.array(apiTokenSchema) });

export const createdTokenSchema = z.extend(apiTokenSchema, { token: z.string() });
