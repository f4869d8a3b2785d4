/** How often a quiet stream shows that it is alive. */
export const HEARTBEAT_MS = 15_000;

/** An event names what has changed, and the client reads it again. It carries no content. */
export type LiveEvent =
  /** Opens each stream, and follows a gap in it. Whatever changed before it may not have been told. */
  | { type: 'connected' }
  | { type: 'request'; id: string }
  | { type: 'requestTypes' }
  | { type: 'files' }
  | { type: 'users' }
  | { type: 'roles' }
  /** Your account or one of your sessions. */
  | { type: 'account' };
