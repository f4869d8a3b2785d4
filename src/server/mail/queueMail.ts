import type { User } from '@contract/session';

import type { Work } from '../changes/Change';
import { newId } from '../db/ids';
import { toSearchText } from '../lists/search';
import type { Template } from './Letter';
import { toOneLine } from './renderLetter';

export type Recipient = Pick<User, 'email' | 'language'>;

/**
 * Puts a mail in the outbox, as part of the change. With no SMTP server nothing is queued, so
 * nothing piles up to flood people when one is set.
 */
export async function queueMail(
  { db, at, outlet }: Work,
  recipient: Recipient,
  template: Template,
): Promise<void> {
  // The sample people have addresses that can never exist.
  if (!outlet?.canSendMail || recipient.email.endsWith('.invalid')) {
    return;
  }

  const language = recipient.language ?? 'en';
  const letter = template[language];
  const subject = toOneLine(letter.subject);

  await db
    .insertInto('outbox')
    .values({
      id: newId(),
      recipient: recipient.email,
      subject,
      searchText: toSearchText(recipient.email, subject),
      language,
      letter: JSON.stringify(letter),
      attempts: 0,
      dueAt: at,
      claimedUntil: 0,
      createdAt: at,
    })
    .execute();
}
