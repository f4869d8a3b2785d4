import * as z from 'zod/mini';

import { listQuerySchema } from '../http/listInputs';
import { expectedVersionSchema, idSchema } from '../http/textInputs';
import { mailChoices } from './inbox';

export const inboxQuerySchema = z.extend(listQuerySchema, { unread: z.optional(z.enum(['true'])) });

/** Without a request, everything is marked. */
export const readMarkSchema = z.object({ requestId: z.optional(idSchema) });

export const mailChangeSchema = z.object({
  mail: z.enum(mailChoices),
  expectedVersion: expectedVersionSchema,
});
