import * as z from 'zod/mini';

import { personSchema } from './people';
import { impactSchema } from './users';

export const groupSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  memberCount: z.number(),
  version: z.number(),
});

export type GroupSummary = z.infer<typeof groupSummarySchema>;

export const groupListSchema = z.object({ items: z.array(groupSummarySchema) });

export const groupSchema = z.extend(groupSummarySchema, { members: z.array(personSchema) });

export type Group = z.infer<typeof groupSchema>;

export const changedGroupSchema = z.extend(groupSummarySchema, impactSchema.shape);

export type ChangedGroup = z.infer<typeof changedGroupSchema>;
