/** The interval between heartbeats on an idle stream. */
export const HEARTBEAT_MS = 15_000;

/**
 * An event only identifies what changed, and the client refetches it. Each module names its own
 * topics, so a client must accept one that it does not know.
 */
export interface LiveEvent {
  /** The topic. `connected` starts each stream and follows a gap, when events may have been missed. */
  type: string;
  /** Which one changed, for a topic such as `request`. */
  id?: string;
}
