import * as z from 'zod/mini';

import { storedFileSchema } from '../files/files';
import { personSchema } from '../users/people';
import { fieldValuesSchema } from './fieldValues';
import { requestSummarySchema } from './requests';
import { typeDefinitionSchema } from './requestTypes';

const timelineKinds = [
  'filed',
  'resubmitted',
  'approved',
  'rejected',
  'returned',
  'withdrawn',
  'commented',
  'reassigned',
] as const;

export const timelineEntrySchema = z.object({
  id: z.string(),
  kind: z.enum(timelineKinds),
  actor: personSchema,
  /** The name of the step that was decided or reassigned. */
  step: z.nullable(z.string()),
  assignee: z.nullable(personSchema),
  comment: z.nullable(z.string()),
  at: z.string(),
});

export type TimelineEntry = z.infer<typeof timelineEntrySchema>;

/** One of the steps that this request's amount calls for. */
export const requestStepSchema = z.object({
  name: z.string(),
  /** `open` is a step that has not been reached, or never will be. */
  state: z.enum(['approved', 'rejected', 'returned', 'current', 'open']),
  decidedBy: z.nullable(personSchema),
});

export type RequestStep = z.infer<typeof requestStepSchema>;

/** All that the author wrote and attached. */
export const requestContentSchema = z.object({
  title: z.string(),
  amount: z.nullable(z.string()),
  currency: z.string(),
  description: z.string(),
  fields: fieldValuesSchema,
  files: z.array(storedFileSchema),
});

export type RequestContent = z.infer<typeof requestContentSchema>;

export const requestDetailSchema = z.object({
  ...requestSummarySchema.shape,
  ...requestContentSchema.shape,
  /** The type as it was when the request was filed. */
  definition: typeDefinitionSchema,
  /** The content before its latest resubmission, if there was one. */
  previous: z.nullable(requestContentSchema),
  steps: z.array(requestStepSchema),
  /** Who may decide it now: the first few by name, and how many there are. */
  waitingFor: z.object({ people: z.array(personSchema), total: z.number() }),
  timeline: z.array(timelineEntrySchema),
  /** What the caller may do now. For display only: the server checks again. */
  can: z.object({
    decide: z.boolean(),
    edit: z.boolean(),
    withdraw: z.boolean(),
    reassign: z.boolean(),
  }),
});

export type RequestDetail = z.infer<typeof requestDetailSchema>;
