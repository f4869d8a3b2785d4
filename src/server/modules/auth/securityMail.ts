import english from '@locales/en/server/securityMail';
import { defineServerTexts } from '@locales/serverTexts';
import { queueMail } from '@server/platform/mail/queueMail';
import type { Transaction } from '@server/platform/transaction';

const textsIn = defineServerTexts('server/securityMail', english);

/** Notifies a user of a change to their sign-in methods. `quote` is the new address or name. */
export async function mailSecurityNotice(
  tx: Transaction,
  userId: string,
  event: Exclude<keyof typeof english, 'lead' | 'action'>,
  quote?: string,
): Promise<void> {
  const recipient = await tx.db
    .selectFrom('users')
    .select(['email', 'language'])
    .where('id', '=', userId)
    .executeTakeFirstOrThrow();

  await queueMail(tx, recipient, (language) => {
    const t = textsIn(language);
    const subject = t(event);

    return {
      subject,
      lead: t('lead', { subject }),
      quote,
      action: { label: t('action'), path: '/account' },
    };
  });
}
