import type { Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';

import type { User } from '@contract/auth/session';
import { HEARTBEAT_MS, type LiveEvent } from '@contract/http/liveEvents';
import { findValidSession } from '@server/modules/auth';
import type { Context } from '@server/platform/context';
import type { MessageBus } from '@server/platform/events/MessageBus';

import { eventsFor, isAddressedTo, type LiveMessage } from './eventsFor';

/** Batching makes a burst of events cost each stream one database check. */
const BATCH_MS = 50;

const HEARTBEAT = ': alive\n\n';

interface Listener {
  user: User;
  sessionToken: string;
  output: Writable;
  stopped: AbortSignal;
}

function frame(event: LiveEvent): string {
  return `data: ${JSON.stringify(event)}\n\n`;
}

/** Returns the function that unsubscribes. */
function subscribe({ events }: MessageBus, listener: (message: LiveMessage) => void): () => void {
  const onMessage = (message: unknown): void => listener(message as LiveMessage);
  // Events may have been missed during the gap, so every client refetches.
  const onGap = (): void => listener({ event: { type: 'connected' }, to: 'everyone' });

  events.on('message', onMessage).on('gap', onGap);

  return () => void events.off('message', onMessage).off('gap', onGap);
}

/** Writes events until it is stopped or the session ends, which is checked before every write. */
export async function streamEvents(context: Context, listener: Listener): Promise<void> {
  const { sessionToken, output, stopped } = listener;
  // The user as of the last session check. It is only used to skip messages meant for others.
  let { user } = listener;
  const waiting: LiveMessage[] = [];
  let wake: (() => void) | undefined;

  const unsubscribe = subscribe(context.bus, (message) => {
    if (message.to === 'readers' || isAddressedTo(user, message.to)) {
      waiting.push(message);
      wake?.();
    }
  });

  let isHeartbeatDue = false;
  const heartbeat = setInterval(() => {
    isHeartbeatDue = true;
    wake?.();
  }, HEARTBEAT_MS);

  stopped.addEventListener('abort', () => wake?.());
  output.write(frame({ type: 'connected' }));

  try {
    while (!stopped.aborted) {
      if (waiting.length === 0 && !isHeartbeatDue) {
        await new Promise<void>((resolve) => (wake = resolve));
      }

      await setTimeout(BATCH_MS);

      const session = await findValidSession(context, sessionToken);

      // Disconnect a slow client. It catches up when it reconnects.
      if (!session || output.writableNeedDrain) {
        return;
      }

      user = session.user;

      const messages = waiting
        .splice(0)
        .filter(({ event }) => !session.mustEnrol || event.type === 'account');
      const events = await eventsFor(context.db, user, messages);

      // Heartbeats keep to their schedule, or one would reveal that an event was filtered out.
      output.write(events.map(frame).join('') + (isHeartbeatDue ? HEARTBEAT : ''));
      isHeartbeatDue = false;
    }
  } finally {
    clearInterval(heartbeat);
    unsubscribe();
  }
}
