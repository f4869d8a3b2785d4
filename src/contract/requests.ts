import * as z from 'zod/mini';

import { storedFileSchema } from './files';
import { pageSchema } from './lists';
import { personSchema } from './people';

export const requestStatuses = [
  'pending',
  'approved',
  'rejected',
  'returned',
  'withdrawn',
] as const;

export type RequestStatus = (typeof requestStatuses)[number];

export const requestViews = ['mine', 'pending', 'processed'] as const;

export type RequestView = (typeof requestViews)[number];

export const requestSummarySchema = z.object({
  id: z.string(),
  /** The short number that people quote. */
  number: z.number(),
  type: z.string(),
  title: z.string(),
  /** A decimal string with exactly the currency's decimals. */
  amount: z.string(),
  currency: z.string(),
  status: z.enum(requestStatuses),
  version: z.number(),
  author: personSchema,
  attachmentCount: z.number(),
  createdAt: z.string(),
  updatedAt: z.string(),
});

export type RequestSummary = z.infer<typeof requestSummarySchema>;

export const requestPageSchema = pageSchema(requestSummarySchema);

export const timelineEntrySchema = z.object({
  id: z.string(),
  kind: z.enum(['filed', 'approved', 'rejected', 'returned']),
  actor: personSchema,
  comment: z.nullable(z.string()),
  at: z.string(),
});

export type TimelineEntry = z.infer<typeof timelineEntrySchema>;

export const requestDetailSchema = z.extend(requestSummarySchema, {
  description: z.string(),
  files: z.array(storedFileSchema),
  timeline: z.array(timelineEntrySchema),
  /** What the caller may do now. For display only: the server checks again. */
  can: z.object({ decide: z.boolean() }),
});

export type RequestDetail = z.infer<typeof requestDetailSchema>;
