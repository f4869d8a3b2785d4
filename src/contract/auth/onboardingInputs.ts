import * as z from 'zod/mini';

import { languages } from '@locales/languages';

import { titleSchema } from '../http/textInputs';
import { emailSchema, newPasswordSchema } from './sessionInputs';

/** `language` is used for the email if the account has no language of its own. */
export const mailRequestSchema = z.object({
  email: emailSchema,
  language: z.optional(z.enum(languages)),
});

export type MailRequest = z.infer<typeof mailRequestSchema>;

export const linkTokenSchema = z.object({ token: z.string() });

export const passwordChoiceSchema = z.extend(linkTokenSchema, { password: newPasswordSchema });

export type PasswordChoice = z.infer<typeof passwordChoiceSchema>;

export const signUpSchema = z.extend(passwordChoiceSchema, { name: titleSchema });

export type SignUp = z.infer<typeof signUpSchema>;
