import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';
import { personSchema } from '../users/people';

export const requestStatuses = [
  'pending',
  'approved',
  'rejected',
  'returned',
  'withdrawn',
] as const;

export type RequestStatus = (typeof requestStatuses)[number];

export const requestViews = ['mine', 'pending', 'processed', 'all'] as const;

export type RequestView = (typeof requestViews)[number];

export const requestSorts = ['newest', 'oldest', 'largest', 'smallest'] as const;

export const requestSummarySchema = z.object({
  id: z.string(),
  /** The short number that people quote. */
  number: z.number(),
  /** The key of its type. */
  type: z.string(),
  title: z.string(),
  /** A decimal string with exactly the currency's decimals. Null if the type has no amount. */
  amount: z.nullable(z.string()),
  currency: z.string(),
  status: z.enum(requestStatuses),
  /** Incremented on every change except a comment. */
  version: z.number(),
  /** It is pending, and none of the current step's approvers can decide it. */
  isStuck: z.boolean(),
  author: personSchema,
  attachmentCount: z.number(),
  createdAt: z.string(),
  updatedAt: z.string(),
});

export type RequestSummary = z.infer<typeof requestSummarySchema>;

export const requestPageSchema = pageSchema(requestSummarySchema);
