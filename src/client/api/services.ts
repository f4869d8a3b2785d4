import { CANCEL, eventChannel, type EventChannel } from 'redux-saga';
import { call, getContext, take, type SagaGenerator } from 'typed-redux-saga';

import type { Assertion, NewCredential } from '@contract/auth/passkeyInputs';
import type { AssertionOptions, CreationOptions } from '@contract/auth/passkeys';

import type { Call } from './calls';
import type { Feature } from './Feature';
import type { Http, ReadStream } from './http';

export type Unsubscribe = () => void;

export type Subscribe<Event> = (listener: (event: Event) => void) => Unsubscribe;

export interface Clock {
  now: () => number;
  setTimer: (callback: () => void, milliseconds: number) => Unsubscribe;
}

export interface KeyValueStore {
  keys: () => string[];
  read: (key: string) => unknown;
  /** Returns false if the value will not outlive the page, as when storage is full or blocked. */
  write: (key: string, value: unknown) => boolean;
  remove: (key: string) => void;
  /** Emits the keys that other tabs change. */
  onChange: Subscribe<string>;
}

export interface TabChannel {
  post: (message: object) => void;
  onMessage: Subscribe<object>;
}

export interface BrowserWindow {
  /** Leaves the console for another site. */
  goTo: (url: string) => void;
  close: () => void;
}

export interface BrowserPage extends BrowserWindow {
  /** Blank, since it must open during the click, before its URL is known. Null if blocked. */
  openPopup: () => BrowserWindow | null;
  /** Fires when the tab is shown again or the network returns. Timers may have been suspended. */
  onWake: Subscribe<string>;
  /** Fires on input in any field. Emits the event's type, never the text. */
  onInput: Subscribe<string>;
  isOnline: () => boolean;
  /** Whether reading a picked file fails once it has changed on disk. */
  detectsFileChanges: boolean;
  /** The browser's languages, in order of preference. */
  languages: readonly string[];
  /** The page was loaded by a link or an address, not by a reload, Back or Forward. */
  isFreshVisit: () => boolean;
  /** Makes the browser confirm before the tab is closed or reloaded, until unsubscribed. */
  askBeforeLeaving: () => Unsubscribe;
  /** The token of the link that opened this page, or an empty string. The store never sees it. */
  linkToken: () => string;
  reload: () => void;
}

/** Holds the user's passkeys. It rejects as WebAuthn does, with a named exception. */
export interface Authenticator {
  create: (options: CreationOptions, prompt: { signal: AbortSignal }) => Promise<NewCredential>;
  /** With `isAutofill` there is no prompt, and the username field offers the passkeys. */
  get: (
    options: AssertionOptions,
    prompt: { signal: AbortSignal; isAutofill: boolean },
  ) => Promise<Assertion>;
  canAutofill: () => Promise<boolean>;
}

/** The side effects that sagas get from their context. Tests can replace any of them. */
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
  /** Use it through `api/authenticator.ts`. */
  loadAuthenticator: () => Promise<Authenticator>;
  /** The files being uploaded, by upload id. They can't be serialised, so the store has none. */
  pickedFiles: Map<string, File>;
  reportError: (error: unknown) => void;
}

/** The session state that the gate needs. */
export interface Access {
  /** The user whose calls are sent or queued. Null while signed out. */
  userId: string | null;
  isOpen: boolean;
  /** Calls wait until the user has set up a second factor. */
  mustEnrol?: boolean;
  /** Incremented on every sign-in, to distinguish a stale 401 from a current one. */
  signInCount: number;
}

export interface SagaContext extends Services {
  /** Injected, because the session lives in a layer above the gate. */
  selectAccess: (state: unknown) => Access;
  /** Lets a saga read what the other features declare, without importing them. */
  features: Feature[];
  /** By feature: lists the writes that a sign-out must send before it ends the session. */
  unsentWrites: Map<string, () => Call<unknown>[]>;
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

export function startTimer(clock: Clock, milliseconds: number): Promise<true> {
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

/** Handles each event in turn. One that comes while `handle` waits is missed. */
export function forEachEvent<Event extends object | string>(
  subscribe: Subscribe<Event>,
  handle: (event: Event) => SagaGenerator<unknown>,
): SagaGenerator<never> {
  return withEvents(subscribe, function* (events) {
    while (true) {
      yield* handle(yield* take(events));
    }
  });
}
