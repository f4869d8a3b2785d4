import type { MailChoice, NotificationReason } from '@contract/notifications/inbox';
import type { Instant, TableList } from '@server/platform/db/tables';

export interface NotificationRow {
  id: string;
  userId: string;
  requestId: string;
  reason: NotificationReason;
  actorName: string;
  isRead: number;
  /** 1 until a daily digest has covered it. */
  awaitsDigest: number;
  createdAt: Instant;
}

export interface MailPreferenceRow {
  userId: string;
  mail: MailChoice;
  lastDigestDay: string | null;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    mailPreferences: MailPreferenceRow;
    notifications: NotificationRow;
  }
}

export const tables: TableList = {
  notifications: { kind: 'data', createdIn: '0004-organisation' },
  mailPreferences: { kind: 'data', createdIn: '0004-organisation' },
};
