import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';
import { personSchema } from '../users/people';

export const requestStatuses = [
  'pending',
  'approved',
  'rejected',
  'returned',
  'withdrawn',
  'cancelled',
] as const;

export type RequestStatus = (typeof requestStatuses)[number];

export const requestViews = ['mine', 'pending', 'processed', 'all'] as const;

export type RequestView = (typeof requestViews)[number];

export const requestSorts = ['newest', 'oldest', 'largest', 'smallest'] as const;

const searchMatchSchema = z.object({
  place: z.enum([
    'number',
    'reference',
    'title',
    'amount',
    'description',
    'field',
    'attachment',
    'author',
    'comment',
  ]),
  /** What matched, cut to the words around the match. */
  text: z.string(),
});
export type SearchMatch = z.infer<typeof searchMatchSchema>;

export const requestSummarySchema = z.object({
  id: z.string(),
  /** The short number that people quote. */
  number: z.number(),
  /** Its number in its type's series, such as `PO-2026-0042`. */
  reference: z.optional(z.string()),
  /** The key of its type. */
  type: z.string(),
  title: z.string(),
  /** A decimal string with exactly the currency's decimals. Null if the type has no amount. */
  amount: z.nullable(z.string()),
  currency: z.string(),
  status: z.enum(requestStatuses),
  /** Incremented on every change except a comment. */
  version: z.number(),
  /** It is pending, and too few of the current step's approvers can decide it. */
  isStuck: z.boolean(),
  /** The deadline of its current step. */
  dueAt: z.optional(z.string()),
  isOverdue: z.optional(z.boolean()),
  author: personSchema,
  attachmentCount: z.number(),
  /** Where a search matched. */
  matches: z.optional(z.array(searchMatchSchema)),
  createdAt: z.string(),
  updatedAt: z.string(),
});

export type RequestSummary = z.infer<typeof requestSummarySchema>;

export const requestPageSchema = pageSchema(requestSummarySchema);

/** The number that people quote. */
export function numberOf({
  number,
  reference,
}: {
  number: number;
  reference?: string | null;
}): string {
  return reference ?? `#${number}`;
}
