import { setImmediate } from 'node:timers/promises';

import type { Language } from '@locales/languages';

import type { SecretBox } from '../crypto/SecretBox';
import { newId } from '../db/ids';
import { enqueue, type NewJob } from '../jobs/queue';
import { toSearchText } from '../lists/search';
import type { Transaction } from '../transaction';
import type { Template } from './Email';
import { toOneLine } from './renderEmail';
import { type MailPayload, sendMailJob } from './smtp';

const BATCH_MAILS = 200;

export interface Recipient {
  email: string;
  language: Language | null;
}

interface Mail {
  recipient: Recipient;
  template: Template;
}

export function canSendMail({ context, isSilent }: Transaction): boolean {
  return context.settings.smtpUrl !== undefined && !isSilent;
}

/**
 * Queues an email in the transaction. With no SMTP server nothing is queued, so nothing piles up to
 * flood people when one is set.
 */
export function queueMail(
  tx: Transaction,
  recipient: Recipient,
  template: Template,
): Promise<void> {
  return queueMails(tx, [{ recipient, template }]);
}

export async function queueMails(tx: Transaction, mails: Mail[]): Promise<void> {
  if (!canSendMail(tx)) {
    return;
  }

  // `.invalid` is reserved for addresses that cannot exist, such as those in sample data.
  const deliverable = mails.filter(({ recipient }) => !recipient.email.endsWith('.invalid'));

  // In batches, so that writing thousands of emails does not hold up other calls.
  for (let start = 0; start < deliverable.length; start += BATCH_MAILS) {
    const batch = deliverable.slice(start, start + BATCH_MAILS);

    await enqueue(
      tx,
      sendMailJob,
      batch.map((mail) => toJob(mail, tx.context.secrets)),
    );

    if (batch.length === BATCH_MAILS) {
      await setImmediate();
    }
  }
}

function toJob({ recipient, template }: Mail, secrets: SecretBox): NewJob {
  const id = newId();
  const language = recipient.language ?? 'en';
  const email = template(language);
  const subject = toOneLine(email.subject);
  const payload: MailPayload = {
    recipient: recipient.email,
    subject,
    language,
    sealedEmail: secrets.seal(JSON.stringify(email), `mail:${id}`),
  };

  return { id, payload, searchText: toSearchText(recipient.email, subject) };
}
