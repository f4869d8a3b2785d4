import * as z from 'zod/mini';

import { emailSchema } from '../auth/sessionInputs';
import { listQuerySchema } from '../http/listInputs';
import { expectedVersionSchema, idSchema, textSchema, titleSchema } from '../http/textInputs';
import { organisationLimits } from '../organisationLimits';
import { userStates } from './users';

const MAX_USERNAME_LENGTH = 64;

/** No `@` is allowed, because sign-in uses it to tell an email address from a username. */
const USERNAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*$/u;

const usernameSchema = textSchema(MAX_USERNAME_LENGTH).check(
  z.trim(),
  z.normalize('NFKC'),
  z.refine((text) => USERNAME.test(text), { params: { code: 'invalid_username' } }),
);

export const usersQuerySchema = z.extend(listQuerySchema, {
  role: z.optional(idSchema),
  state: z.optional(z.enum(userStates)),
});

export type UsersQuery = z.infer<typeof usersQuerySchema>;

export const inviteeSchema = z.object({ name: titleSchema, email: emailSchema, role: idSchema });

/** Omitted fields are unchanged. A null username or manager removes it. */
export const userEditSchema = z.partial(
  z.extend(inviteeSchema, {
    username: z.nullable(usernameSchema),
    managerId: z.nullable(idSchema),
    groupIds: z.array(idSchema).check(z.maxLength(organisationLimits.groups)),
    expectedVersion: expectedVersionSchema,
  }),
);

export type UserEdit = z.infer<typeof userEditSchema>;
