import type { LiveEvent } from '@contract/http/liveEvents';
import type { Permission } from '@contract/permissions';

import type { Transaction } from '../transaction';

/** Keeps a message under the size that the bus allows. */
const MAX_RECIPIENTS = 100;

/** Everyone, those who have a permission, or the users with these ids. */
export type LiveRecipients = 'everyone' | Permission | string[];

/** Sends a live event after the transaction commits, and never if it is rolled back. */
export function publish(
  { messages, isSilent }: Transaction,
  event: LiveEvent,
  to: LiveRecipients,
): void {
  if (isSilent) {
    return;
  }

  if (Array.isArray(to)) {
    for (let start = 0; start < to.length; start += MAX_RECIPIENTS) {
      messages.push({ event, to: to.slice(start, start + MAX_RECIPIENTS) });
    }
  } else {
    messages.push({ event, to });
  }
}
