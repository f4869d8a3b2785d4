import type { User } from '@contract/auth/session';

export interface RequestEvent {
  id: string;
  actor: User;
  comment?: string;
}

declare module '@server/platform/events/events' {
  interface Events {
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
    /**
     * A change to users or roles has left it with no eligible approver, or has given it one again.
     */
    'request.stuck': RequestEvent;
    'request.unstuck': RequestEvent;
    /** Its steps have different approvers. `formerReadersId` is the previous audience. */
    'request.readersChanged': { id: string; formerReadersId: string };
    'requestTypes.changed': null;
  }
}
