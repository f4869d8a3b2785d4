import * as z from 'zod/mini';

/** Whom a live link is for. There is no name before the account exists. */
export const linkHolderSchema = z.object({
  email: z.optional(z.string()),
  name: z.optional(z.string()),
});

export type LinkHolder = z.infer<typeof linkHolderSchema>;
