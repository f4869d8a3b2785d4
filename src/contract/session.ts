import * as z from 'zod/mini';

import { languages } from './languages';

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
});

export type Session = z.infer<typeof sessionSchema>;
