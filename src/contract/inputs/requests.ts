import * as z from 'zod/mini';

import { fieldValuesSchema } from '../fieldValues';
import { limits } from '../limits';
import { requestStatuses, requestViews } from '../requests';
import { listQuerySchema } from './lists';
import { idSchema, longTextSchema, titleSchema } from './text';

const MAX_VERSION = 1_000_000_000;

export const versionSchema = z.int().check(z.minimum(0), z.maximum(MAX_VERSION));

export const newRequestSchema = z.object({
  type: idSchema,
  /** The revision of the type that the form showed. The default is the latest. */
  typeRevision: z.optional(versionSchema),
  title: titleSchema,
  /** A plain decimal such as `12.50`. */
  amount: z.optional(z.string()),
  currency: z.optional(z.string()),
  description: z.optional(longTextSchema),
  fields: z.optional(fieldValuesSchema),
  fileIds: z.optional(z.array(idSchema).check(z.maxLength(limits.attachments))),
});

export type NewRequest = z.input<typeof newRequestSchema>;

export const resubmissionSchema = z.extend(
  z.omit(newRequestSchema, { type: true, typeRevision: true }),
  { version: versionSchema },
);

export type Resubmission = z.input<typeof resubmissionSchema>;

export const decisionSchema = z.object({
  decision: z.enum(['approve', 'reject', 'return']),
  /** The version that the approver read, so that nobody signs what they have not seen. */
  version: versionSchema,
  comment: z.optional(longTextSchema),
});

export type Decision = z.input<typeof decisionSchema>;

export const requestListQuerySchema = z.extend(listQuerySchema, {
  view: z._default(z.enum(requestViews), 'mine'),
  status: z.optional(z.enum(requestStatuses)),
});

export type RequestListQuery = z.infer<typeof requestListQuerySchema>;
