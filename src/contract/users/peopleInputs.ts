import * as z from 'zod/mini';

import { listQuerySchema } from '../http/listInputs';

export const peopleQuerySchema = z.extend(listQuerySchema, {
  canDecide: z.optional(z.enum(['true', 'false'])),
});

export type PeopleQuery = z.infer<typeof peopleQuerySchema>;
