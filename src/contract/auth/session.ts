import * as z from 'zod/mini';

import { languages } from '@locales/languages';

export const userSchema = z.object({
  id: z.string(),
  email: z.string(),
  username: z.nullable(z.string()),
  name: z.string(),
  role: z.string(),
  permissions: z.array(z.string()),
  /** Of their mail. Null until they have one. */
  language: z.nullable(z.enum(languages)),
});

export type User = z.infer<typeof userSchema>;

export const sessionSchema = z.object({
  user: userSchema,
  /** A duration, not an instant, so that a wrong clock in the browser does no harm. */
  expiresInSeconds: z.number(),
  /** It is within the idle limit of its absolute end, so activity cannot extend it. */
  isFinal: z.optional(z.boolean()),
  /** A second factor is required, and until the user has one they can do nothing else. */
  mustEnrol: z.optional(z.boolean()),
});

export type Session = z.infer<typeof sessionSchema>;
