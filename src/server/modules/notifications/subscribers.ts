import type { RequestEvent } from '@server/modules/requests';
import type { Subscribers } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

import { markAnswered } from './inbox/inbox';
import { type Reasons, tellAboutRequest } from './inbox/tellAboutRequest';
import { publishToDelegates, publishToFormerReaders, publishToReaders } from './live/requestEvents';
import { mailAboutExpiringDrafts } from './mail/mailAboutDrafts';

function onRequestEvent(
  reasons?: Reasons,
): (tx: Transaction, event: Omit<RequestEvent, 'actor'>) => Promise<void> {
  return async (tx, event) => {
    publishToReaders(tx, event.id);

    if (reasons) {
      await tellAboutRequest(tx, event, reasons);
    }
  };
}

/** For an action after which the request no longer waits for the actor, or for some others. */
function onClosing(reasons: Reasons): (tx: Transaction, event: RequestEvent) => Promise<void> {
  return async (tx, event) => {
    await markAnswered(tx, event.actor.id, event.id);
    await onRequestEvent(reasons)(tx, event);
    // A delegate cannot read a request that has stopped waiting, so address the event to them by id.
    await publishToDelegates(tx, event.id);
  };
}

const reportsStuck = true;

/** Maps events to the inbox, to emails, and to the live events of requests. */
export const subscribers: Subscribers = {
  'request.filed': onRequestEvent({ awaited: 'waiting', reportsStuck }),
  'request.resubmitted': onRequestEvent({ awaited: 'resubmitted', reportsStuck }),
  'request.reassigned': onClosing({ assignee: 'reassigned', reportsStuck }),
  'request.signerAdded': onRequestEvent({ assignee: 'reassigned' }),
  'request.rerouted': onRequestEvent({ assignee: 'waiting' }),
  'request.escalated': onRequestEvent({ assignee: 'escalated' }),
  'request.signed': onClosing({ reportsStuck }),
  'request.stepApproved': onClosing({
    awaited: 'waiting',
    author: 'passed',
    watchers: 'passed',
    reportsStuck,
  }),
  'request.approved': onClosing({ author: 'approved', watchers: 'approved' }),
  'request.rejected': onClosing({ author: 'rejected', watchers: 'rejected' }),
  'request.returned': onClosing({ author: 'returned', watchers: 'returned' }),
  'request.withdrawn': onClosing({ watchers: 'withdrawn' }),
  'request.cancelled': onRequestEvent({
    author: 'cancelled',
    conversation: 'cancelled',
    watchers: 'cancelled',
  }),
  'request.commented': onRequestEvent({
    author: 'commented',
    conversation: 'commented',
    watchers: 'commented',
  }),
  'request.shared': onRequestEvent(),
  'request.stuck': onRequestEvent({ reportsStuck }),
  'request.unstuck': onRequestEvent(),
  'request.reminded': (tx, event) =>
    onRequestEvent({
      awaited: event.isOverdue ? 'overdue' : 'dueSoon',
      reportsStuck: event.isOverdue,
    })(tx, event),
  'request.readersChanged': publishToFormerReaders,
  'drafts.expiring': mailAboutExpiringDrafts,
};
