import type { RequestEvent } from '@server/modules/requests';
import type { Subscribers } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

import { markAnswered } from './inbox/inbox';
import { type Reasons, tellAboutRequest } from './inbox/tellAboutRequest';
import {
  publish,
  publishToAuditors,
  publishToDelegates,
  publishToFormerReaders,
  publishToUserManagers,
} from './live/publish';
import { mailAboutExpiringDrafts } from './mail/mailAboutDrafts';

function onRequestEvent(
  reasons?: Reasons,
): (tx: Transaction, event: Omit<RequestEvent, 'actor'>) => Promise<void> {
  return async (tx, event) => {
    publish(tx, { event: { type: 'request', id: event.id }, to: 'readers' });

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
    // A delegate cannot read a request that has stopped waiting, so they are sent its event by name.
    await publishToDelegates(tx, event.id);
  };
}

const reportsStuck = true;

/** Maps domain events to live events, the inbox and emails. */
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
  'groups.changed': (tx) => publish(tx, { event: { type: 'groups' }, to: 'everyone' }),
  'absence.changed': (tx, { userId, delegateId }) =>
    publish(tx, { event: { type: 'account' }, to: [userId, delegateId] }),
  'request.readersChanged': publishToFormerReaders,
  'requestTypes.changed': (tx) => publish(tx, { event: { type: 'requestTypes' }, to: 'everyone' }),
  'files.changed': (tx, { ownerId }) => publish(tx, { event: { type: 'files' }, to: [ownerId] }),
  'drafts.changed': (tx, { userId }) => publish(tx, { event: { type: 'drafts' }, to: [userId] }),
  'drafts.expiring': mailAboutExpiringDrafts,
  'account.changed': (tx, { userIds }) => publish(tx, { event: { type: 'account' }, to: userIds }),
  'roles.changed': (tx) => publish(tx, { event: { type: 'roles' }, to: 'everyone' }),
  'users.changed': publishToUserManagers,
  'audit.recorded': publishToAuditors,
  'webhooks.changed': (tx) => publish(tx, { event: { type: 'webhooks' }, to: 'settings.manage' }),
};
