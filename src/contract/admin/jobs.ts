import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';

/** A job in the queue. Its payload may hold a secret, so it is never shown. */
export const queuedJobSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** `failed` is permanent: the job runs again only when an admin retries it. */
  status: z.enum(['waiting', 'running', 'failed']),
  attempts: z.number(),
  lastError: z.nullable(z.string()),
  dueAt: z.nullable(z.string()),
  createdAt: z.string(),
});

export type QueuedJob = z.infer<typeof queuedJobSchema>;

export const jobPageSchema = pageSchema(queuedJobSchema);
