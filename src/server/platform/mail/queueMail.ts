import type { User } from '@contract/auth/session';

import type { Work } from '../Change';
import type { SecretBox } from '../crypto/SecretBox';
import { newId } from '../db/ids';
import { insertMany } from '../db/insertMany';
import type { OutboxRow } from '../db/tables';
import { toSearchText } from '../lists/search';
import type { Template } from './Email';
import { toOneLine } from './renderEmail';

export type Recipient = Pick<User, 'email' | 'language'>;

interface Mail {
  recipient: Recipient;
  template: Template;
}

/**
 * Puts a mail in the outbox, as part of the change. With no SMTP server nothing is queued, so
 * nothing piles up to flood people when one is set.
 */
export function queueMail(work: Work, recipient: Recipient, template: Template): Promise<void> {
  return queueMails(work, [{ recipient, template }]);
}

export async function queueMails({ db, at, outlet }: Work, mails: Mail[]): Promise<void> {
  if (!outlet?.canSendMail) {
    return;
  }

  // The sample people have addresses that can never exist.
  const deliverable = mails.filter(({ recipient }) => !recipient.email.endsWith('.invalid'));

  await insertMany(
    db,
    'outbox',
    deliverable.map((mail) => toOutboxRow(mail, at, outlet.secrets)),
  );
}

function toOutboxRow({ recipient, template }: Mail, at: number, secrets: SecretBox): OutboxRow {
  const id = newId();
  const language = recipient.language ?? 'en';
  const letter = template[language];
  const subject = toOneLine(letter.subject);

  return {
    id,
    recipient: recipient.email,
    subject,
    searchText: toSearchText(recipient.email, subject),
    language,
    // It may hold a link that opens an account.
    letter: secrets.seal(JSON.stringify(letter), `mail:${id}`),
    attempts: 0,
    dueAt: at,
    claimedUntil: 0,
    lastError: null,
    createdAt: at,
  };
}
