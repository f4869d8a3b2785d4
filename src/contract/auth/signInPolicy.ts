import * as z from 'zod/mini';

export const signInPolicySchema = z.object({
  isRegistrationOpen: z.boolean(),
  /** The email domains that may register. If empty, any domain may. */
  allowedDomains: z.array(z.string()),
  requireSecondFactor: z.boolean(),
  /** Disables password sign-in, except for users who can change this policy. */
  requireProvider: z.optional(z.boolean()),
  /** Whether a confirmation asks for the second factor of a user who has one. */
  confirmWithSecondFactor: z.optional(z.boolean()),
  /** No new password may contain one of these. */
  forbiddenWords: z.optional(z.array(z.string())),
});

export type SignInPolicy = z.infer<typeof signInPolicySchema>;

export const savedPolicySchema = z.extend(signInPolicySchema, { version: z.string() });

export type SavedPolicy = z.infer<typeof savedPolicySchema>;
