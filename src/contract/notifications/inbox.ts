import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';

/** Why someone is told. `passed` is an approval that further signatures follow. */
const notificationReasons = [
  'waiting',
  'resubmitted',
  'reassigned',
  'stuck',
  'passed',
  'approved',
  'rejected',
  'returned',
  'withdrawn',
  'cancelled',
  'commented',
  'mentioned',
  'dueSoon',
  'overdue',
  'escalated',
] as const;

export type NotificationReason = (typeof notificationReasons)[number];

const notificationSchema = z.object({
  id: z.string(),
  reason: z.enum(notificationReasons),
  actorName: z.string(),
  request: z.object({
    id: z.string(),
    number: z.number(),
    reference: z.nullable(z.string()),
    title: z.string(),
  }),
  isRead: z.boolean(),
  at: z.string(),
});

export type InboxItem = z.infer<typeof notificationSchema>;

export const inboxPageSchema = pageSchema(notificationSchema);

export const mailChoices = ['immediate', 'digest', 'none'] as const;

export type MailChoice = (typeof mailChoices)[number];

export const mailPreferenceSchema = z.object({ mail: z.enum(mailChoices), version: z.string() });

export type MailPreference = z.infer<typeof mailPreferenceSchema>;
