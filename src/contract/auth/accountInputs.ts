import * as z from 'zod/mini';

import { languages } from '@locales/languages';

import { textSchema, titleSchema } from '../http/textInputs';
import { limits } from '../limits';
import { emailSchema, newPasswordSchema } from './sessionInputs';

const MAX_TOKEN_DAYS = 365;

export const accountChangeSchema = z.object({
  language: z.optional(z.enum(languages)),
  name: z.optional(titleSchema),
  /** The name that the caller read. If it is another by now, the change is refused. */
  expectedName: z.optional(z.string()),
});

export type AccountChange = z.infer<typeof accountChangeSchema>;

export const addressChangeSchema = z.object({ email: emailSchema });

export const addressConfirmationSchema = z.object({ token: textSchema(100) });

export const passwordChangeSchema = z.object({
  /** Optional only for a user who has no password yet. */
  currentPassword: z.optional(textSchema(limits.maxPasswordLength)),
  newPassword: newPasswordSchema,
});

export type PasswordChange = z.infer<typeof passwordChangeSchema>;

export const newTokenSchema = z.object({
  name: titleSchema,
  expiresInDays: z.int().check(z.minimum(1), z.maximum(MAX_TOKEN_DAYS)),
  /** Omit it to grant all of the owner's permissions. */
  permissions: z.optional(z.array(z.string())),
});

export type NewToken = z.infer<typeof newTokenSchema>;
