import { buffers, eventChannel, type EventChannel } from 'redux-saga';
import { call, race, take, type SagaGenerator } from 'typed-redux-saga';

import { throughGate } from '@client/api/gate';
import { NETWORK_ERROR, parseJson, type HttpResponse } from '@client/api/http';
import { fromContext, sleep, withEvents } from '@client/api/services';
import type { ReadStream } from '@client/api/textStream';
import { HEARTBEAT_MS, type LiveEvent } from '@contract/notifications/live';

/** Two heartbeats are missing. */
const DEAD_AFTER_MS = 2.5 * HEARTBEAT_MS;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 10_000;

export type Hear = (event: LiveEvent) => void;

/** A heartbeat is news with no events. */
type News = { events: LiveEvent[] } | { end: HttpResponse };

/** Holds a stream open, and opens another whenever it ends or falls silent. */
export function* streamSaga(hear: Hear): SagaGenerator<void> {
  const page = yield* fromContext('page');
  let delay = FIRST_RETRY_MS;

  function onEvent(event: LiveEvent): void {
    delay = FIRST_RETRY_MS;
    hear(event);
  }

  while (true) {
    yield* throughGate((headers) => call(readUntilEnd, headers, onEvent), {
      isOpenBeforeEnrolment: true,
    });
    yield* withEvents(page.onWake, (wakeUps) => race([call(sleep, delay), take(wakeUps)]));

    delay = Math.min(2 * delay, LONGEST_RETRY_MS);
  }
}

function* readUntilEnd(headers: Record<string, string>, hear: Hear): SagaGenerator<HttpResponse> {
  const stream = openStream(yield* fromContext('readStream'), headers);

  try {
    while (true) {
      const { news } = yield* race({ news: take(stream), dead: call(sleep, DEAD_AFTER_MS) });

      if (!news || 'end' in news) {
        return news?.end ?? NETWORK_ERROR;
      }

      news.events.forEach(hear);
    }
  } finally {
    stream.close();
  }
}

/** `EventSource` would hide a 401 and the heartbeats, and cannot send the gate's header. */
function openStream(readStream: ReadStream, headers: Record<string, string>): EventChannel<News> {
  return eventChannel<News>((emit) => {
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
