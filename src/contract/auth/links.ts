import * as z from 'zod/mini';

/** The recipient of a valid link. `name` is absent until the account exists. */
export const linkHolderSchema = z.object({
  email: z.optional(z.string()),
  name: z.optional(z.string()),
});

export type LinkHolder = z.infer<typeof linkHolderSchema>;
