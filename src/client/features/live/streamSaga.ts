import { buffers, eventChannel, type EventChannel } from 'redux-saga';
import { call, race, take, type SagaGenerator } from 'typed-redux-saga';

import { throughGate } from '@client/api/gate';
import { NETWORK_ERROR, parseJson } from '@client/api/http';
import type { ReadStream, HttpResponse } from '@client/api/http';
import { fromContext, sleep, withEvents } from '@client/api/services';
import { HEARTBEAT_MS, type LiveEvent } from '@contract/http/liveEvents';

/** The stream counts as dead after two missed heartbeats. */
const HEARTBEAT_TIMEOUT_MS = 2.5 * HEARTBEAT_MS;
const FIRST_RETRY_MS = 1000;
const MAX_RETRY_MS = 10_000;

export type LiveEventListener = (event: LiveEvent) => void;

/** A heartbeat is a message with no events. */
type StreamMessage = { events: LiveEvent[] } | { end: HttpResponse };

/** Keeps a stream open, and reconnects whenever it ends or goes silent. */
export function* streamSaga(listener: LiveEventListener): SagaGenerator<void> {
  const page = yield* fromContext('page');
  let delay = FIRST_RETRY_MS;

  function onEvent(event: LiveEvent): void {
    delay = FIRST_RETRY_MS;
    listener(event);
  }

  while (true) {
    yield* throughGate((headers) => call(readUntilEnd, headers, onEvent), {
      isOpenBeforeEnrolment: true,
    });
    yield* withEvents(page.onWake, (wakeUps) => race([call(sleep, delay), take(wakeUps)]));

    delay = Math.min(2 * delay, MAX_RETRY_MS);
  }
}

function* readUntilEnd(
  headers: Record<string, string>,
  listener: LiveEventListener,
): SagaGenerator<HttpResponse> {
  const stream = openStream(yield* fromContext('readStream'), headers);

  try {
    while (true) {
      const { message } = yield* race({
        message: take(stream),
        timeout: call(sleep, HEARTBEAT_TIMEOUT_MS),
      });

      if (!message || 'end' in message) {
        return message?.end ?? NETWORK_ERROR;
      }

      message.events.forEach(listener);
    }
  } finally {
    stream.close();
  }
}

/** `EventSource` would hide a 401 and the heartbeats, and cannot send the gate's header. */
function openStream(
  readStream: ReadStream,
  headers: Record<string, string>,
): EventChannel<StreamMessage> {
  return eventChannel<StreamMessage>((emit) => {
    const abort = new AbortController();
    let unfinishedLine = '';

    function onText(text: string): void {
      const lines = (unfinishedLine + text).split('\n');

      unfinishedLine = lines.pop() ?? '';
      emit({ events: lines.flatMap(readEvent) });
    }

    void readStream({ url: '/api/events', headers }, abort.signal, onText).then((end) =>
      emit({ end }),
    );

    return () => abort.abort();
  }, buffers.expanding());
}

function readEvent(line: string): LiveEvent[] {
  const event = line.startsWith('data:') && parseJson(line.slice('data:'.length));

  return event ? [event as LiveEvent] : [];
}
