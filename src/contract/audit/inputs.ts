import * as z from 'zod/mini';

import { languages } from '@locales/languages';

import { daySchema, timeZoneSchema } from '../http/calendarInputs';
import { listQuerySchema } from '../http/listInputs';
import { idSchema } from '../http/textInputs';

const auditFilterSchema = z.object({
  q: listQuerySchema.shape.q,
  /** A user's id, or `system`. */
  actor: z.optional(idSchema),
  /** The routes narrow this to the actions that the modules list. */
  action: z.optional(z.string()),
  /** The first and the last day, in `timeZone`. */
  from: z.optional(daySchema),
  to: z.optional(daySchema),
  timeZone: timeZoneSchema,
});

export type AuditFilter = z.infer<typeof auditFilterSchema>;

export const auditQuerySchema = z.extend(listQuerySchema, auditFilterSchema.shape);

export type AuditQuery = z.infer<typeof auditQuerySchema>;

export const auditExportQuerySchema = z.extend(auditFilterSchema, {
  language: z._default(z.enum(languages), 'en'),
});

export type AuditExportQuery = z.infer<typeof auditExportQuerySchema>;
