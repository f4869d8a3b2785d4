import { webhookLimits } from '@contract/webhooks/webhooks';
import english from '@locales/en/server/webhookMail';
import { defineServerTexts } from '@locales/serverTexts';
import { recordAudit } from '@server/modules/audit';
import { isAllowedTo } from '@server/modules/users';
import { cancelLane } from '@server/platform/jobs/queue';
import type { Template } from '@server/platform/mail/Email';
import { queueMails } from '@server/platform/mail/queueMail';
import type { Transaction } from '@server/platform/transaction';

import { hostOf } from './readWebhooks';
import type { WebhookRow } from './tables';

const textsIn = defineServerTexts('server/webhookMail', english);

/** Pauses a webhook whose receiver is dead, and tells the admins. Its deliveries stay pending. */
export async function suspendWebhook(tx: Transaction, webhook: WebhookRow): Promise<void> {
  const { id } = webhook;
  const host = hostOf(webhook);
  const admins = await tx.db
    .selectFrom('users')
    .select(['email', 'language'])
    .where(isAllowedTo('settings.manage'))
    .execute();
  const template: Template = (language) => {
    const t = textsIn(language);

    return {
      subject: t('subject', { host }),
      lead: t('lead', { host, days: webhookLimits.deliveryDays }),
      action: { label: t('action'), path: `/admin/webhooks/${id}` },
    };
  };

  await tx.db.updateTable('webhooks').set({ status: 'suspended' }).where('id', '=', id).execute();
  await cancelLane(tx, id);
  await recordAudit(tx, 'webhook.paused', id, { name: host });
  await queueMails(
    tx,
    admins.map((recipient) => ({ recipient, template })),
  );
}
