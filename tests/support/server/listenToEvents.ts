import type { LiveEvent } from '@contract/http/liveEvents';

import { eventually } from '../eventually';
import type { TestClient } from './TestClient';

export interface EventStream {
  headers: Headers;
  events: LiveEvent[];
  waitFor: (event: LiveEvent) => Promise<unknown>;
  /** Resolves when the server ends the stream. */
  ended: Promise<void>;
}

/** Opens `/api/events` as the client's user, and resolves once it is connected. */
export async function listenToEvents(url: string, client: TestClient): Promise<EventStream> {
  const response = await fetch(`${url}/api/events`, { headers: { cookie: client.cookieHeader } });
  const events: LiveEvent[] = [];
  let unread = '';

  function write(text: string): void {
    const lines = (unread + text).split('\n');

    unread = lines.pop() ?? '';

    for (const line of lines.filter((each) => each.startsWith('data: '))) {
      events.push(JSON.parse(line.slice('data: '.length)) as LiveEvent);
    }
  }

  async function read(): Promise<void> {
    await response.body?.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write }));
  }

  function waitFor(event: LiveEvent): Promise<unknown> {
    const json = JSON.stringify(event);

    return eventually(json, () => events.some((each) => JSON.stringify(each) === json));
  }

  // A test server closes with no grace period, which aborts its streams.
  const ended = read().catch(() => undefined);

  await waitFor({ type: 'connected' });

  return { headers: response.headers, events, waitFor, ended };
}
