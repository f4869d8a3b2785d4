/** The interval between heartbeats on an idle stream. */
export const HEARTBEAT_MS = 15_000;

/** An event only identifies what changed, and the client refetches it. */
export type LiveEvent =
  /** Sent first on each stream, and after a gap. Earlier events may have been missed. */
  | { type: 'connected' }
  | { type: 'request'; id: string }
  | { type: 'requestTypes' }
  | { type: 'files' }
  | { type: 'drafts' }
  | { type: 'users' }
  | { type: 'roles' }
  | { type: 'groups' }
  | { type: 'webhooks' }
  | { type: 'audit' }
  /** Your account or one of your sessions. */
  | { type: 'account' };
