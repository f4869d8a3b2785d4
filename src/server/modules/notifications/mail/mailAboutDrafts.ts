import { limits } from '@contract/limits';
import english from '@locales/en/server/draftMail';
import { defineServerTexts } from '@locales/serverTexts';
import { findActiveUser } from '@server/modules/users';
import type { Events } from '@server/platform/events/events';
import { queueMail } from '@server/platform/mail/queueMail';
import type { Transaction } from '@server/platform/transaction';

const textsIn = defineServerTexts('server/draftMail', english);

export async function mailAboutExpiringDrafts(
  tx: Transaction,
  { userId, count }: Events['drafts.expiring'],
): Promise<void> {
  const user = await findActiveUser(tx.db, userId);

  if (user) {
    await queueMail(tx, user, (language) => {
      const t = textsIn(language);

      return {
        subject: t('subject', { count }),
        lead: t('lead', { days: limits.draftWarningDays }),
        action: { label: t('action'), path: '/drafts' },
      };
    });
  }
}
