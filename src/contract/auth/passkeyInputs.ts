import * as z from 'zod/mini';

import { textSchema, titleSchema } from '../http/textInputs';

/** WebAuthn allows 1,023 bytes. */
const MAX_ID_LENGTH = 1364;
const MAX_PART_LENGTH = 16_384;
const MAX_TRANSPORTS = 10;

const base64url = (limit: number): z.ZodMiniString<string> =>
  z.string().check(z.maxLength(limit), z.regex(/^[\w-]*$/));

const credential = {
  id: base64url(MAX_ID_LENGTH),
  rawId: base64url(MAX_ID_LENGTH),
  type: z.literal('public-key'),
};

/** WebAuthn's `AuthenticationResponseJSON`. */
export const assertionSchema = z.object({
  ...credential,
  response: z.object({
    clientDataJSON: base64url(MAX_PART_LENGTH),
    authenticatorData: base64url(MAX_PART_LENGTH),
    signature: base64url(MAX_PART_LENGTH),
    userHandle: z.nullish(base64url(MAX_ID_LENGTH)),
  }),
});

export type Assertion = z.infer<typeof assertionSchema>;

/** WebAuthn's `RegistrationResponseJSON`. */
const newCredentialSchema = z.object({
  ...credential,
  response: z.object({
    clientDataJSON: base64url(MAX_PART_LENGTH),
    attestationObject: base64url(MAX_PART_LENGTH),
    transports: z.optional(z.array(textSchema(100)).check(z.maxLength(MAX_TRANSPORTS))),
  }),
});

export type NewCredential = z.infer<typeof newCredentialSchema>;

export const newPasskeySchema = z.object({
  credential: newCredentialSchema,
  /** The default names the browser and its system. */
  name: z.optional(titleSchema),
});

export type NewPasskey = z.infer<typeof newPasskeySchema>;

export const passkeyChangeSchema = z.object({
  name: titleSchema,
  /** The name that the caller read. If it is another by now, the change is refused. */
  expectedName: z.optional(z.string()),
});

export type PasskeyChange = z.infer<typeof passkeyChangeSchema>;

export const passkeyConfirmationSchema = z.object({ assertion: assertionSchema });

export const passkeySignInSchema = z.object({
  assertion: assertionSchema,
  remember: z.optional(z.boolean()),
});

export type PasskeySignIn = z.infer<typeof passkeySignInSchema>;
