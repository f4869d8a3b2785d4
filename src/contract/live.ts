/** How often a quiet stream shows that it is alive. */
export const HEARTBEAT_MS = 15_000;

/** An event names what has changed, and the client reads it again. It carries no content. */
export type LiveEvent =
  /** The first of each stream. Whatever changed before it was not told. */
  | { type: 'connected' }
  | { type: 'request'; id: string }
  | { type: 'requestTypes' }
  | { type: 'files' }
  | { type: 'users' }
  | { type: 'roles' }
  /** Your account or one of your sessions. */
  | { type: 'account' };
