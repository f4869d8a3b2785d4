import type { RequestEvent } from '@server/modules/requests';
import type { Subscribers } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

import { publish, publishToFormerReaders, publishToUserManagers } from './live/publish';
import { mailAboutExpiringDrafts } from './mail/mailAboutDrafts';
import { mailAboutRequest, type RequestMails } from './mail/mailAboutRequest';

function onRequestEvent(
  mails?: RequestMails,
): (tx: Transaction, event: RequestEvent) => Promise<void> {
  return async (tx, event) => {
    publish(tx, { event: { type: 'request', id: event.id }, to: 'readers' });

    if (mails) {
      await mailAboutRequest(tx, event, mails);
    }
  };
}

/** Maps domain events to live events and emails. */
export const subscribers: Subscribers = {
  'request.filed': onRequestEvent({}),
  'request.resubmitted': onRequestEvent({ deciders: 'resubmitted' }),
  'request.reassigned': onRequestEvent({ deciders: 'reassigned' }),
  'request.stepApproved': onRequestEvent({ author: 'passed' }),
  'request.approved': onRequestEvent({ author: 'approved' }),
  'request.rejected': onRequestEvent({ author: 'rejected' }),
  'request.returned': onRequestEvent({ author: 'returned' }),
  'request.stuck': onRequestEvent({}),
  'request.unstuck': onRequestEvent(),
  'request.withdrawn': onRequestEvent(),
  'request.commented': onRequestEvent(),
  'request.readersChanged': publishToFormerReaders,
  'requestTypes.changed': (tx) => publish(tx, { event: { type: 'requestTypes' }, to: 'everyone' }),
  'files.changed': (tx, { ownerId }) => publish(tx, { event: { type: 'files' }, to: [ownerId] }),
  'drafts.changed': (tx, { userId }) => publish(tx, { event: { type: 'drafts' }, to: [userId] }),
  'drafts.expiring': mailAboutExpiringDrafts,
  'account.changed': (tx, { userIds }) => publish(tx, { event: { type: 'account' }, to: userIds }),
  'roles.changed': (tx) => publish(tx, { event: { type: 'roles' }, to: 'everyone' }),
  'users.changed': publishToUserManagers,
};
