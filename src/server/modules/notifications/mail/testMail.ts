import english from '@locales/en/server/testMail';
import { defineServerTexts } from '@locales/serverTexts';
import { recordAudit } from '@server/modules/audit';
import { HttpError } from '@server/platform/errors/HttpError';
import type { Template } from '@server/platform/mail/Email';
import { canSendMail, queueMail } from '@server/platform/mail/queueMail';
import type { ActorTransaction } from '@server/platform/transaction';

const textsIn = defineServerTexts('server/testMail', english);

const template: Template = (language) => {
  const t = textsIn(language);

  return {
    subject: t('subject'),
    lead: t('lead'),
    action: { label: t('action'), path: '/admin/mail' },
  };
};

export async function sendTestMail(tx: ActorTransaction): Promise<void> {
  const { actor } = tx;

  if (!canSendMail(tx)) {
    throw new HttpError('mail_not_set_up', 'Set SMTP_URL and restart the server.');
  }

  await queueMail(tx, actor, template);
  await recordAudit(tx, 'mail.tested', actor.id, { name: actor.email });
}
