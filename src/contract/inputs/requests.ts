import * as z from 'zod/mini';

import { limits } from '../limits';
import { requestStatuses, requestViews } from '../requests';
import { listQuerySchema } from './lists';
import { idSchema, longTextSchema, titleSchema } from './text';

const MAX_VERSION = 1_000_000_000;

export const newRequestSchema = z.object({
  type: z.literal('purchase-order'),
  title: titleSchema,
  /** A plain decimal such as `12.50`. */
  amount: z.string(),
  currency: z.optional(z.string()),
  description: z.optional(longTextSchema),
  fileIds: z.optional(z.array(idSchema).check(z.maxLength(limits.attachments))),
});

export type NewRequest = z.input<typeof newRequestSchema>;

export const decisionSchema = z.object({
  decision: z.enum(['approve', 'reject', 'return']),
  /** The version that the approver read, so that nobody signs what they have not seen. */
  version: z.int().check(z.minimum(0), z.maximum(MAX_VERSION)),
  comment: z.optional(longTextSchema),
});

export type Decision = z.input<typeof decisionSchema>;

export const requestListQuerySchema = z.extend(listQuerySchema, {
  view: z._default(z.enum(requestViews), 'mine'),
  status: z.optional(z.enum(requestStatuses)),
});

export type RequestListQuery = z.infer<typeof requestListQuerySchema>;
