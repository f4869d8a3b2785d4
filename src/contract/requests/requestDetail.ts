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
  'signerAdded',
  'escalated',
  'shared',
  'cancelled',
] as const;

export const timelineEntrySchema = z.object({
  id: z.string(),
  kind: z.enum(timelineKinds),
  actor: personSchema,
  /** The name of the step that was decided or reassigned. */
  step: z.nullable(z.string()),
  assignee: z.nullable(personSchema),
  /** The absent person whose delegate the actor was. */
  onBehalfOf: z.optional(personSchema),
  /** The actor's passkey signed this decision. */
  isSigned: z.optional(z.boolean()),
  comment: z.nullable(z.string()),
  at: z.string(),
});

export type TimelineEntry = z.infer<typeof timelineEntrySchema>;

/** One of the steps that this request calls for. */
export const requestStepSchema = z.object({
  name: z.string(),
  /** `open` is a step that has not been reached, or never will be. */
  state: z.enum(['approved', 'rejected', 'returned', 'current', 'open']),
  decidedBy: z.nullable(personSchema),
  signatures: z.array(z.object({ by: personSchema, onBehalfOf: z.optional(personSchema) })),
  /** How many more approvals it needs. Zero unless it is the current step. */
  missing: z.number(),
  /** The added approvers who have yet to decide. */
  added: z.array(personSchema),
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
  /** The content that the caller last decided on, if it has been edited since. */
  lastSigned: z.nullable(requestContentSchema),
  steps: z.array(requestStepSchema),
  /** Who may decide it now: the first few by name, and how many there are. */
  waitingFor: z.object({ people: z.array(personSchema), total: z.number() }),
  /** Those of `waitingFor` who are away today. */
  absences: z.array(z.object({ person: personSchema, delegate: personSchema })),
  /** The absent person for whom the caller would decide. */
  onBehalfOf: z.nullable(personSchema),
  watchers: z.array(personSchema),
  timeline: z.array(timelineEntrySchema),
  /** What the caller may do now. For display only: the server checks again. */
  can: z.object({
    decide: z.boolean(),
    edit: z.boolean(),
    withdraw: z.boolean(),
    reassign: z.boolean(),
    addSigner: z.boolean(),
    cancel: z.boolean(),
  }),
});

export type RequestDetail = z.infer<typeof requestDetailSchema>;
