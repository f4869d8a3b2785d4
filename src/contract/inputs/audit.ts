import * as z from 'zod/mini';

import { auditActions } from '../audit';
import { listQuerySchema } from './lists';
import { idSchema } from './text';

/** A bare date is that whole day in UTC. */
const boundSchema = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);

export const auditQuerySchema = z.extend(listQuerySchema, {
  actor: z.optional(idSchema),
  action: z.optional(z.enum(auditActions)),
  from: z.optional(boundSchema),
  to: z.optional(boundSchema),
});

export type AuditQuery = z.infer<typeof auditQuerySchema>;
