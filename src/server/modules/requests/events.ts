import type { User } from '@contract/auth/session';
import type { RequestContent } from '@contract/requests/requestDetail';

export interface RequestEvent {
  id: string;
  actor: User;
  comment?: string;
  /** Whom it was reassigned, escalated or shown to, or who was added as an approver. */
  assigneeId?: string;
  mentionIds?: string[];
  /** The hash of this change's entry in the signature chain. */
  chainHead?: string;
}

/** What is about to be filed or resubmitted. It is valid for its type. */
export interface FilingEvent extends Omit<RequestContent, 'files'> {
  /** Set for a resubmission. */
  id?: string;
  actor: User;
  type: string;
}

declare module '@server/platform/events/events' {
  interface Events {
    /** These two come before anything is written, so that a subscriber can refuse by throwing. */
    'request.filing': FilingEvent;
    'request.deciding': RequestEvent & { decision: 'approve' | 'reject' | 'return' };

    /** Each `request.…` event is emitted after the request's rows are written. */
    'request.filed': RequestEvent;
    'request.resubmitted': RequestEvent;
    /** A step is approved, and further steps follow. */
    'request.stepApproved': RequestEvent;
    'request.approved': RequestEvent;
    'request.rejected': RequestEvent;
    'request.returned': RequestEvent;
    'request.withdrawn': RequestEvent;
    'request.reassigned': RequestEvent;
    'request.commented': RequestEvent;
    /** Someone has approved a step that still needs others. */
    'request.signed': RequestEvent;
    'request.signerAdded': RequestEvent;
    'request.shared': RequestEvent;
    'request.cancelled': RequestEvent;
    /** The actor is the author, since nobody causes it. */
    'request.escalated': RequestEvent;
    /** A change of managers has sent its current step to somebody else. */
    'request.rerouted': RequestEvent;
    'request.reminded': { id: string; isOverdue: boolean };
    /**
     * A change to users or roles has left it with no eligible approver, or has given it one again.
     */
    'request.stuck': RequestEvent;
    'request.unstuck': RequestEvent;
    /** Its steps have different approvers. `formerReadersId` is the previous recipient set. */
    'request.readersChanged': { id: string; formerReadersId: string };
  }
}
