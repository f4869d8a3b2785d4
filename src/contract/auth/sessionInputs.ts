import * as z from 'zod/mini';

import { textSchema, titleSchema } from '../http/textInputs';
import { limits } from '../limits';

const MAX_EMAIL_LENGTH = 254;

export const credentialsSchema = z.object({
  identifier: textSchema(MAX_EMAIL_LENGTH).check(z.trim(), z.minLength(1)),
  password: textSchema(limits.maxPasswordLength).check(z.minLength(1)),
  remember: z.optional(z.boolean()),
});

export type Credentials = z.input<typeof credentialsSchema>;

export const confirmationSchema = z.extend(z.pick(credentialsSchema, { password: true }), {
  /** For a user who has an authenticator app. A recovery code works too. */
  code: z.optional(textSchema(100).check(z.trim())),
});

export type PasswordConfirmation = z.infer<typeof confirmationSchema>;

/** From the authenticator app, or a recovery code. */
export const codeSchema = z.object({ code: textSchema(100).check(z.trim(), z.minLength(1)) });

/** Allows any script, but no character that has a special meaning in an email header. */
const EMAIL = /^[^\s\p{C}@",;:<>()[\]\\]{1,64}@[^\s\p{C}@",;:<>()[\]\\]+$/u;

export const emailSchema = z.pipe(
  textSchema(MAX_EMAIL_LENGTH).check(z.normalize('NFKC'), z.trim(), z.toLowerCase()),
  z.email({ pattern: EMAIL }),
);

/** The other password rules need the user's details, and are in `checkPasswordStrength`. */
export const newPasswordSchema = textSchema(limits.maxPasswordLength);

/** The body of `POST /api/setup`, which creates the first admin and signs them in. */
export const setupSchema = z.object({
  token: z.string(),
  name: titleSchema,
  email: emailSchema,
  password: newPasswordSchema,
  sampleData: z.optional(z.boolean()),
});

export type Setup = z.input<typeof setupSchema>;
