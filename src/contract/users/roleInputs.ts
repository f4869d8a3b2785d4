import * as z from 'zod/mini';

import { idSchema, textSchema } from '../http/textInputs';

const MAX_NAME_LENGTH = 60;

export const roleParamsSchema = z.object({ key: idSchema });

export const newRoleSchema = z.object({
  name: textSchema(MAX_NAME_LENGTH).check(z.trim(), z.minLength(1)),
  /** The route narrows them to those that the modules and extensions declare. */
  permissions: z.array(z.string()),
});

export type NewRole = z.infer<typeof newRoleSchema>;

export const roleChangeSchema = z.extend(newRoleSchema, { version: z.int() });

export type RoleChange = z.infer<typeof roleChangeSchema>;
