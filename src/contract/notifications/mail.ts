import * as z from 'zod/mini';

import { pagingFields } from '../http/lists';

/** An undelivered email. Its body may contain a secret link, so it is never shown. */
export const unsentMailSchema = z.object({
  id: z.string(),
  to: z.string(),
  subject: z.string(),
  /** `failed` is permanent: the email is sent again only when an admin retries it. */
  status: z.enum(['waiting', 'failed']),
  attempts: z.number(),
  lastError: z.nullable(z.string()),
  createdAt: z.string(),
});

export type UnsentMail = z.infer<typeof unsentMailSchema>;

export const unsentMailPageSchema = z.object({
  items: z.array(unsentMailSchema),
  ...pagingFields,
  /** While the SMTP server refuses all mail or is down: why, and when it is tried again. */
  outage: z.nullable(z.object({ reason: z.string(), retryAt: z.string() })),
});

export type UnsentMailPage = z.infer<typeof unsentMailPageSchema>;
