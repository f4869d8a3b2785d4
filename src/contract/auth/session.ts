import * as z from 'zod/mini';

import { languages } from '@locales/languages';

export const userSchema = z.object({
  id: z.string(),
  email: z.string(),
  username: z.nullable(z.string()),
  name: z.string(),
  role: z.string(),
  permissions: z.array(z.string()),
  /** The language of their emails. Null until one is set. */
  language: z.nullable(z.enum(languages)),
  /** They are a manager or a delegate, so requests can wait for them whatever their role. */
  decidesForOthers: z.optional(z.boolean()),
});

export type User = z.infer<typeof userSchema>;

export const sessionSchema = z.object({
  user: userSchema,
  /** A duration, not an instant, so that a wrong clock in the browser does no harm. */
  expiresInSeconds: z.number(),
  /** The session is close to its absolute timeout, so activity cannot extend it. */
  isFinal: z.optional(z.boolean()),
  /** A second factor is required, and until the user has one they can do nothing else. */
  mustEnrol: z.optional(z.boolean()),
});

export type Session = z.infer<typeof sessionSchema>;

/** Where to send the browser to sign in at a provider. */
export const authorizationUrlSchema = z.object({ url: z.string() });
