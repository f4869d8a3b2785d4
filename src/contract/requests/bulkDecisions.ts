import * as z from 'zod/mini';

import { problemSchema } from '../http/errors';
import { requestStatuses } from './requests';

/** A row has either its new `status`, or the `problem` that kept it from being decided. */
export const bulkOutcomeSchema = z.object({
  id: z.string(),
  status: z.optional(z.enum(requestStatuses)),
  problem: z.optional(z.pick(problemSchema, { code: true, detail: true, params: true })),
});

export type BulkOutcome = z.infer<typeof bulkOutcomeSchema>;

export const bulkResponseSchema = z.object({ outcomes: z.array(bulkOutcomeSchema) });
