import * as z from 'zod/mini';

export const signInPolicySchema = z.object({
  isRegistrationOpen: z.boolean(),
  /** Whose addresses may register. With none, anyone's may. */
  allowedDomains: z.array(z.string()),
  requireSecondFactor: z.boolean(),
  /** Passwords then work only for those who can change this back. */
  requireProvider: z.optional(z.boolean()),
});

export type SignInPolicy = z.infer<typeof signInPolicySchema>;
