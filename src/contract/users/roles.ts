import * as z from 'zod/mini';

import { impactSchema } from './users';

export const roleSchema = z.object({
  key: z.string(),
  name: z.string(),
  permissions: z.array(z.string()),
  /** A built-in role is fixed, and its `name` is in English. */
  isBuiltIn: z.boolean(),
  version: z.number(),
});

export type Role = z.infer<typeof roleSchema>;

export const roleListSchema = z.object({ items: z.array(roleSchema) });

export const changedRoleSchema = z.extend(impactSchema, { role: roleSchema });

export type ChangedRole = z.infer<typeof changedRoleSchema>;

type Holder = Pick<Role, 'permissions'>;

/** Prevents privilege escalation: the actor must have every permission of the role or user. */
export function mayGrant(actor: Holder, { permissions }: Holder): boolean {
  return permissions.every((permission) => actor.permissions.includes(permission));
}
