import { organisationLimits } from '@contract/organisationLimits';
import {
  dayAt,
  findActiveUser,
  isWorkingTime,
  readCalendar,
  withDelegations,
} from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import { DAY_MS, HOUR_MS } from '@server/platform/durations';
import type { Job } from '@server/platform/jobs/Job';
import { queueMail } from '@server/platform/mail/queueMail';
import { lockKeys, type Transaction, withTransaction } from '@server/platform/transaction';

import { digestTemplate } from '../mail/requestTemplate';
import { ASKING_REASONS, selectInbox, toInboxItem } from './inbox';

const LISTED = 50;

/** Sends each digest once on a working day, as working hours begin, and drops old notifications. */
export const digestJob: Job = {
  name: 'notifications.digest',
  everyMs: HOUR_MS / 4,
  async run(context) {
    const { db, now } = context;
    const calendar = await readCalendar(db);
    const today = dayAt(calendar, now());

    await db
      .deleteFrom('notifications')
      .where('createdAt', '<', now() - organisationLimits.notificationDays * DAY_MS)
      .execute();

    const due = isWorkingTime(calendar, now())
      ? await db
          .selectFrom('mailPreferences')
          .select('userId')
          .where('mail', '=', 'digest')
          .where((where) => where('lastDigestDay', 'is', null).or('lastDigestDay', '<', today))
          .execute()
      : [];

    for (const { userId } of due) {
      await withTransaction(context, (tx) => sendDigest(tx, userId, today), { lock: 'shared' });
    }
  },
};

async function sendDigest(tx: Transaction, userId: string, today: string): Promise<void> {
  const { db, at } = tx;

  await lockKeys(tx, `digest:${userId}`);
  await db
    .updateTable('mailPreferences')
    .set({ lastDigestDay: today })
    .where('userId', '=', userId)
    .execute();

  const user = await findActiveUser(db, userId);
  const taken = await db
    .updateTable('notifications')
    .set({ awaitsDigest: 0 })
    .where('userId', '=', userId)
    .where('awaitsDigest', '=', 1)
    .returning('id')
    .execute();

  if (!user || taken.length === 0) {
    return;
  }

  const rows = await selectInbox(db, await withDelegations(db, user, at))
    .where(
      'notifications.id',
      'in',
      inList(
        db,
        taken.map(({ id }) => id),
      ),
    )
    .where('isRead', '=', 0)
    // Do not ask for a decision on a request that is no longer pending.
    .where((where) =>
      where('requests.status', '=', 'pending').or('reason', 'not in', ASKING_REASONS),
    )
    .orderBy('notifications.id', 'desc')
    .execute();

  if (rows.length > 0) {
    await queueMail(tx, user, digestTemplate(rows.slice(0, LISTED).map(toInboxItem), rows.length));
  }
}
