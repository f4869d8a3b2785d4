import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';

/** A mail that has not been delivered. Its body may hold a secret link, so it is never shown. */
export const unsentMailSchema = z.object({
  id: z.string(),
  to: z.string(),
  subject: z.string(),
  /** `failed` was refused for good, and is sent again only when an admin asks. */
  status: z.enum(['waiting', 'failed']),
  attempts: z.number(),
  lastError: z.nullable(z.string()),
  createdAt: z.string(),
});

export type UnsentMail = z.infer<typeof unsentMailSchema>;

export const unsentMailPageSchema = pageSchema(unsentMailSchema);
