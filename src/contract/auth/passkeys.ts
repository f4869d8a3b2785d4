import * as z from 'zod/mini';

export const passkeySchema = z.object({
  id: z.string(),
  name: z.string(),
  createdAt: z.string(),
  usedAt: z.nullable(z.string()),
  /** Set if it was made for another host name than the site now has, so that it cannot be used. */
  formerHost: z.optional(z.string()),
});

export type Passkey = z.infer<typeof passkeySchema>;

export const passkeysSchema = z.object({ items: z.array(passkeySchema) });

export const transports = ['ble', 'hybrid', 'internal', 'nfc', 'smart-card', 'usb'] as const;

const descriptorSchema = z.object({
  id: z.string(),
  type: z.literal('public-key'),
  transports: z.optional(z.array(z.enum(transports))),
});

export type CredentialDescriptor = z.infer<typeof descriptorSchema>;

/** WebAuthn's `PublicKeyCredentialRequestOptionsJSON`. Bytes are in base64url. */
export const assertionOptionsSchema = z.object({
  challenge: z.string(),
  rpId: z.string(),
  /** If empty, the user chooses among all of their passkeys for the site. */
  allowCredentials: z.array(descriptorSchema),
  userVerification: z.literal('required'),
  timeout: z.number(),
});

export type AssertionOptions = z.infer<typeof assertionOptionsSchema>;

/** WebAuthn's `PublicKeyCredentialCreationOptionsJSON`. */
export const creationOptionsSchema = z.object({
  challenge: z.string(),
  rp: z.object({ id: z.string(), name: z.string() }),
  user: z.object({ id: z.string(), name: z.string(), displayName: z.string() }),
  pubKeyCredParams: z.array(z.object({ type: z.literal('public-key'), alg: z.number() })),
  excludeCredentials: z.array(descriptorSchema),
  authenticatorSelection: z.object({
    residentKey: z.literal('required'),
    requireResidentKey: z.literal(true),
    userVerification: z.literal('required'),
  }),
  attestation: z.literal('none'),
  timeout: z.number(),
});

export type CreationOptions = z.infer<typeof creationOptionsSchema>;

/** What the user can confirm a sensitive change with. */
export const confirmationMethodsSchema = z.object({
  password: z.boolean(),
  /** The password must come with a code. */
  needsCode: z.boolean(),
  passkey: z.boolean(),
});

export type ConfirmationMethods = z.infer<typeof confirmationMethodsSchema>;
