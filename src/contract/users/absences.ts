import * as z from 'zod/mini';

import { personSchema } from './people';

export const absenceSchema = z.object({
  id: z.string(),
  delegate: personSchema,
  /** Dates in the site's time zone, both included. */
  from: z.string(),
  to: z.string(),
});

export type Absence = z.infer<typeof absenceSchema>;

export const absenceListSchema = z.object({ items: z.array(absenceSchema) });
