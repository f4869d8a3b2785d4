import type { User } from '@contract/session';

import type { Work } from '../changes/Change';
import { newId } from '../db/ids';
import { insertMany } from '../db/insertMany';
import type { OutboxRow } from '../db/tables';
import { toSearchText } from '../lists/search';
import type { Template } from './Letter';
import { toOneLine } from './renderLetter';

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
    deliverable.map((mail) => toOutboxRow(mail, at)),
  );
}

function toOutboxRow({ recipient, template }: Mail, at: number): OutboxRow {
  const language = recipient.language ?? 'en';
  const letter = template[language];
  const subject = toOneLine(letter.subject);

  return {
    id: newId(),
    recipient: recipient.email,
    subject,
    searchText: toSearchText(recipient.email, subject),
    language,
    letter: JSON.stringify(letter),
    attempts: 0,
    dueAt: at,
    claimedUntil: 0,
    lastError: null,
    createdAt: at,
  };
}
