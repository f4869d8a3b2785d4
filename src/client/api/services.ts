import { CANCEL, eventChannel, type EventChannel } from 'redux-saga';
import { call, getContext, type SagaGenerator } from 'typed-redux-saga';

import type { SelectAccess } from './access';
import type { Http } from './http';
import type { ReadStream } from './textStream';

export type Unsubscribe = () => void;

export type Subscribe<Event> = (listener: (event: Event) => void) => Unsubscribe;

export interface Clock {
  now: () => number;
  setTimer: (callback: () => void, milliseconds: number) => Unsubscribe;
}

export interface KeyValueStore {
  keys: () => string[];
  read: (key: string) => unknown;
  /** False if the browser refused, as it does when storage is full or blocked. */
  write: (key: string, value: unknown) => boolean;
  remove: (key: string) => void;
  /** Tells of the keys that other tabs change. */
  onChange: Subscribe<string>;
}

export interface TabChannel {
  post: (message: object) => void;
  onMessage: Subscribe<object>;
}

export interface BrowserPage {
  /** The tab is looked at again, or the network is back. Timers may have slept meanwhile. */
  onWake: Subscribe<string>;
  /** Something was typed or chosen in a field. It tells the event's type, never the text. */
  onInput: Subscribe<string>;
  isOnline: () => boolean;
  /** The browser's, the most wanted first. */
  languages: readonly string[];
  /** The page was loaded by a link or an address, not by a reload, Back or Forward. */
  isFreshVisit: () => boolean;
  /** Has the browser ask before the tab is closed or reloaded, until the result is called. */
  askBeforeLeaving: () => Unsubscribe;
  /** The token of the link that opened this page, or an empty string. The store never sees it. */
  linkToken: () => string;
  reload: () => void;
}

/** The outside world, as sagas get it from their context. A test swaps any part of it. */
export interface Services {
  http: Http;
  readStream: ReadStream;
  createXhr: () => XMLHttpRequest;
  clock: Clock;
  /** Survives a reload of this tab. */
  tabStorage: KeyValueStore;
  /** Survives a crash, and is shared by all tabs. */
  deviceStorage: KeyValueStore;
  tabs: TabChannel;
  page: BrowserPage;
  /** The files being uploaded, by upload id. They can't be serialised, so the store has none. */
  pickedFiles: Map<string, File>;
  reportError: (error: unknown) => void;
}

export interface SagaContext extends Services {
  /** How the gate reads the session, which lives in a layer above it. */
  selectAccess: SelectAccess;
}

export function fromContext<Name extends keyof SagaContext>(
  name: Name,
): SagaGenerator<SagaContext[Name]> {
  return getContext<SagaContext[Name]>(name);
}

/** Like `delay`, but on the context's clock. */
export function* sleep(milliseconds: number): SagaGenerator<true> {
  const clock = yield* fromContext('clock');

  return yield* call(startTimer, clock, milliseconds);
}

function startTimer(clock: Clock, milliseconds: number): Promise<true> {
  let stop: Unsubscribe | undefined;
  const elapsed = new Promise<true>((resolve) => {
    stop = clock.setTimer(() => resolve(true), milliseconds);
  });

  return Object.assign(elapsed, { [CANCEL]: stop });
}

/** Runs `saga` on a channel of events, and closes the channel however the saga ends. */
export function* withEvents<Event extends object | string, Result>(
  subscribe: Subscribe<Event>,
  saga: (events: EventChannel<Event>) => SagaGenerator<Result>,
): SagaGenerator<Result> {
  const events = eventChannel<Event>(subscribe);

  try {
    return yield* saga(events);
  } finally {
    events.close();
  }
}
