import type { NotificationReason } from '@contract/notifications/inbox';
import { newId } from '@server/platform/db/ids';
import { inList } from '@server/platform/db/inList';
import { insertMany } from '@server/platform/db/insertMany';
import { queueMails } from '@server/platform/mail/queueMail';
import type { Transaction } from '@server/platform/transaction';

import { type RequestMailData, requestTemplate } from '../mail/requestTemplate';

/** Tells people about one request, in their inbox and by mail if they want it at once. */
export async function notify(
  tx: Transaction,
  userIds: string[],
  reason: NotificationReason,
  data: RequestMailData,
): Promise<void> {
  if (userIds.length === 0) {
    return;
  }

  const { db, at } = tx;
  const recipients = await db
    .selectFrom('users')
    .leftJoin('mailPreferences', 'mailPreferences.userId', 'users.id')
    .select(['id', 'email', 'language', 'mail'])
    .where('id', 'in', inList(db, userIds))
    .where('deactivatedAt', 'is', null)
    .execute();

  const template = requestTemplate(reason, data);

  await insertMany(
    db,
    'notifications',
    recipients.map(({ id, mail }) => ({
      id: newId(),
      userId: id,
      requestId: data.id,
      reason,
      actorName: data.actorName,
      isRead: 0,
      awaitsDigest: Number(mail === 'digest'),
      createdAt: at,
    })),
  );

  await queueMails(
    tx,
    recipients
      .filter(({ mail }) => (mail ?? 'immediate') === 'immediate')
      .map((recipient) => ({ recipient, template })),
  );
}
