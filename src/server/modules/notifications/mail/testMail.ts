import { recordAudit } from '@server/modules/audit';
import { HttpError } from '@server/platform/errors/HttpError';
import type { Template } from '@server/platform/mail/Email';
import { canSendMail, queueMail } from '@server/platform/mail/queueMail';
import type { ActorTransaction } from '@server/platform/transaction';

const template: Template = {
  en: {
    subject: 'A test mail from Countersign',
    lead: 'Mail works. Check that the link below opens your console.',
    action: { label: 'Open Countersign', path: '/admin/mail' },
  },
  zh: {
    subject: '来自 Countersign 的测试邮件',
    lead: '邮件可以正常发送。请确认下面的链接能打开你的控制台。',
    action: { label: '打开 Countersign', path: '/admin/mail' },
  },
};

export async function sendTestMail(tx: ActorTransaction): Promise<void> {
  const { actor } = tx;

  if (!canSendMail(tx)) {
    throw new HttpError('mail_not_set_up', 'Set SMTP_URL and restart the server.');
  }

  await queueMail(tx, actor, template);
  await recordAudit(tx, 'mail.tested', actor.id, { name: actor.email });
}
