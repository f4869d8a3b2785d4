import type { HttpResponse, HttpRequest } from '@client/api/http';
import type { Services, Subscribe } from '@client/api/services';
import { memoryStorage } from '@testing/browser/memoryStorage';
import { SoftwareAuthenticator } from '@testing/browser/SoftwareAuthenticator';

import { FakeXhr } from './FakeXhr';
import { ManualClock, settle } from './ManualClock';

export interface FakeCall extends HttpRequest {
  signal: AbortSignal;
  respond: (response: Partial<HttpResponse>) => Promise<void>;
}

export interface FakeStream {
  signal: AbortSignal;
  write: (text: string) => void;
  end: (status: number) => void;
}

class Emitter<Event> {
  readonly listeners = new Set<(event: Event) => void>();

  subscribe: Subscribe<Event> = (listener) => {
    this.listeners.add(listener);

    return () => void this.listeners.delete(listener);
  };

  async emit(event: Event): Promise<void> {
    this.listeners.forEach((listener) => listener(event));
    await settle();
  }
}

/** Fakes everything outside the store, for tests that control each response and its timing. */
export class FakeBrowser {
  readonly authenticator = new SoftwareAuthenticator();
  readonly clock = new ManualClock();
  readonly calls: FakeCall[] = [];
  readonly streams: FakeStream[] = [];
  readonly xhrs: FakeXhr[] = [];
  readonly postedToTabs: object[] = [];
  readonly otherTab = new Emitter<object>();
  readonly wakeUps = new Emitter<string>();
  readonly inputs = new Emitter<string>();
  isOnline = true;
  asksBeforeLeaving = false;
  reloads = 0;

  /** Set these to respond to each call as it is made. */
  onCall: (call: FakeCall) => unknown = () => undefined;
  onXhr: (xhr: FakeXhr) => void = () => undefined;

  readonly services: Services = {
    http: (request, signal) =>
      new Promise((resolve) => {
        const call: FakeCall = {
          ...request,
          signal,
          respond(response) {
            resolve({ status: 200, headers: {}, body: undefined, ...response });

            return settle();
          },
        };

        this.calls.push(call);
        this.onCall(call);
      }),
    readStream: (_request, signal, write) =>
      new Promise((resolve) => {
        const end = (status: number): void => resolve({ status, headers: {}, body: undefined });

        this.streams.push({ signal, write, end });
      }),
    createXhr: () => {
      const xhr = new FakeXhr((sent) => this.onXhr(sent));
      this.xhrs.push(xhr);

      return xhr as unknown as XMLHttpRequest;
    },
    clock: this.clock,
    tabStorage: memoryStorage(),
    deviceStorage: memoryStorage(),
    tabs: {
      post: (message) => this.postedToTabs.push(message),
      onMessage: this.otherTab.subscribe,
    },
    page: {
      onWake: this.wakeUps.subscribe,
      onInput: this.inputs.subscribe,
      languages: ['en'],
      goTo: () => undefined,
      close: () => undefined,
      openPopup: () => null,
      detectsFileChanges: false,
      isOnline: () => this.isOnline,
      isFreshVisit: () => true,
      askBeforeLeaving: () => {
        this.asksBeforeLeaving = true;

        return () => void (this.asksBeforeLeaving = false);
      },
      linkToken: () => '',
      reload: () => void (this.reloads += 1),
    },
    loadAuthenticator: async () => this.authenticator,
    pickedFiles: new Map(),
    reportError: (error) => console.error(error),
  };

  /** The latest call to `url`. */
  callTo(url: string): FakeCall {
    const call = this.calls.findLast((each) => each.url === url);

    if (!call) {
      throw new Error(
        `No call to ${url}. There were: ${this.calls.map((each) => each.url).join(', ')}`,
      );
    }

    return call;
  }
}
