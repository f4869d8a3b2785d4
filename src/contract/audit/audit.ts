import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';
import { personSchema } from '../users/people';

/** Each server module adds the actions that it records, by declaration merging. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by the modules
export interface AuditActions {}

export type AuditAction = AuditActions[keyof AuditActions];

/** Used in place of a user id, to filter for system actions. */
export const SYSTEM_ACTOR = 'system';

export const auditDetailsSchema = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean()]),
);

export type AuditDetails = z.infer<typeof auditDetailsSchema>;

export const auditEntrySchema = z.object({
  id: z.string(),
  at: z.string(),
  /** Null for a system action. */
  actor: z.nullable(personSchema),
  /** An `AuditAction`, or an action from an earlier release. */
  action: z.string(),
  /** Its name at the time, and its page if it has one. */
  subject: z.object({ id: z.string(), name: z.string(), path: z.nullable(z.string()) }),
  details: auditDetailsSchema,
});

export type AuditEntry = z.infer<typeof auditEntrySchema>;

export const auditPageSchema = pageSchema(auditEntrySchema);

export const auditActorsSchema = z.object({ items: z.array(personSchema) });
