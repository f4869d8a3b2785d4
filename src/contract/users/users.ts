import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';

export const userStates = ['active', 'invited', 'deactivated'] as const;

export type UserState = (typeof userStates)[number];

/** A user as shown to user managers. */
export const managedUserSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  username: z.nullable(z.string()),
  role: z.string(),
  state: z.enum(userStates),
  managerId: z.nullable(z.string()),
  /** Only in the list, for a user who has a manager. */
  managerName: z.optional(z.string()),
  groupIds: z.array(z.string()),
  hasSecondFactor: z.boolean(),
  hasPasskey: z.optional(z.boolean()),
  /** The caller has every permission that this user has. */
  isManageable: z.boolean(),
  version: z.string(),
});

export type ManagedUser = z.infer<typeof managedUserSchema>;

export const userPageSchema = pageSchema(managedUserSchema);

/** How many pending requests a change leaves with nobody to decide them. */
export const impactSchema = z.object({ stuckRequests: z.number() });

export type Impact = z.infer<typeof impactSchema>;

/** What a handover would move, or has moved. */
export const workloadSchema = z.object({ reports: z.number(), requests: z.number() });

export type Workload = z.infer<typeof workloadSchema>;

export const userResponseSchema = z.object({ user: managedUserSchema });

export const changedUserSchema = z.extend(userResponseSchema, impactSchema.shape);

export type ChangedUser = z.infer<typeof changedUserSchema>;

/** Whoever holds the link can choose the user's password, once. */
export const userLinkSchema = z.extend(userResponseSchema, { link: z.string() });

export type UserLink = z.infer<typeof userLinkSchema>;
