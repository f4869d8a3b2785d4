import { createHttp, createReadStream } from '@client/api/http';
import type { BrowserWindow, KeyValueStore, Services, Subscribe } from '@client/api/services';
import { BOOTSTRAP_ELEMENT_ID, type Bootstrap } from '@contract/bootstrap';
import type { RequestTypeList } from '@contract/requests/requestTypes';

import { FaultyNetwork, type Interceptor } from '../network/FaultyNetwork';
import { NetworkXhr } from '../network/NetworkXhr';
import type { Account } from '../pageActions';
import type { MovableClock } from '../time/MovableClock';
import type { TimeSkipper } from '../time/TimeSkipper';
import type { RunVerb } from '../time/toVerbs';
import type { Waits } from '../time/Waits';
import type { Action } from '../typedActions';
import type { HeadlessTab } from './HeadlessTab';
import type { LoadedPage } from './LoadedPage';
import { copyOf, memoryStorage } from './memoryStorage';
import { SoftwareAuthenticator } from './SoftwareAuthenticator';

const BOOTSTRAP = new RegExp(`id="${BOOTSTRAP_ELEMENT_ID}"[^>]*>([^<]*)</script>`);

/** Like `BroadcastChannel`, delivers asynchronously to every tab except the sender. */
class TabBus<Event> {
  private readonly listeners = new Map<(event: Event) => void, symbol>();

  subscribeAs(tab: symbol): Subscribe<Event> {
    return (listener) => {
      this.listeners.set(listener, tab);

      return () => void this.listeners.delete(listener);
    };
  }

  post(event: Event, sender?: symbol): void {
    setImmediate(() => {
      for (const [listener, tab] of [...this.listeners]) {
        if (tab !== sender) {
          listener(event);
        }
      }
    });
  }
}

/** What all browsers of a scenario share. */
export interface World {
  origin: string;
  clock: MovableClock;
  time: TimeSkipper;
  waits: Waits;
  /** Every page that has been loaded, for error reports and cleanup. */
  pages: LoadedPage[];
  /** The extensions' scripts, by URL. */
  scripts: Map<string, Promise<string>>;
  oneTimeCode: (key: string) => string;
  /** The keys in the users' authenticator apps, by user id. */
  keys: Map<string, string>;
  hooks: Hooks;
}

/** How `explore` watches a scenario and interferes with it. */
export interface Hooks {
  intercept?: Interceptor;

  /** Called as each action is recorded, before any wait sees it. */
  onRecord?: (tab: HeadlessTab, action: Action) => void;
  runVerb?: RunVerb;
}

/** What the tabs of one browser share: the network with its cookies, storage and a channel. */
export class Browser {
  readonly network: FaultyNetwork;
  requestTypes: { stamp: string; list: RequestTypeList } | undefined;
  lastAccount: Account | undefined;
  lastProvider: { providerId: string; subject: string } | undefined;
  /** Where a page has sent its window or a popup. A popup has a copy of its opener's storage. */
  readonly departures: { url: string; popupStorage?: KeyValueStore }[] = [];

  readonly storage = memoryStorage();
  readonly authenticator = new SoftwareAuthenticator();
  private readonly storageChanges = new TabBus<string>();
  private readonly messages = new TabBus<object>();
  private readonly wakeUps = new TabBus<string>();
  private readonly inputs = new WeakMap<Services, TabBus<string>>();

  constructor(readonly world: World) {
    const { origin, time, waits, hooks } = world;

    this.network = new FaultyNetwork(
      origin,
      time,
      waits,
      () => this.wakeUps.post('online'),
      hooks.intercept,
    );
  }

  async loadPage(): Promise<Bootstrap> {
    const loading = this.network.send('/').then(
      (response) => response.text(),
      (cause: unknown) =>
        Promise.reject(new Error(`${this.world.origin} does not respond.`, { cause })),
    );
    const json = BOOTSTRAP.exec(await this.world.waits.within('the page', loading))?.[1];

    if (!json) {
      throw new Error(`${this.world.origin} did not respond with a page of Countersign.`);
    }

    const bootstrap = JSON.parse(json) as Bootstrap;

    // The kit calls the server by its IP address, and signs as if it had used the site's name.
    this.authenticator.origin = bootstrap.site.passkeyOrigin ?? this.world.origin;

    return bootstrap;
  }

  /** The services of one loaded page. */
  createServices(tabStorage: KeyValueStore, linkToken = ''): Services {
    const { network, storage, storageChanges, messages } = this;
    const tab = Symbol('tab');
    const inputs = new TabBus<string>();

    const windowOf = (popupStorage?: KeyValueStore): BrowserWindow => ({
      goTo: (url) => {
        this.departures.push({ url, popupStorage });
        this.world.waits.check();
      },
      close: () => undefined,
    });

    const services: Services = {
      http: createHttp(network.send),
      readStream: createReadStream(network.send),
      createXhr: () => new NetworkXhr(network.send) as unknown as XMLHttpRequest,
      clock: this.world.clock,
      tabStorage,
      deviceStorage: {
        ...storage,
        write(key, value) {
          if (JSON.stringify(value) !== JSON.stringify(storage.read(key))) {
            storageChanges.post(key, tab);
          }

          return storage.write(key, value);
        },
        remove(key) {
          if (storage.read(key) !== undefined) {
            storageChanges.post(key, tab);
          }

          storage.remove(key);
        },
        onChange: storageChanges.subscribeAs(tab),
      },
      tabs: {
        post: (message) => messages.post(message, tab),
        onMessage: messages.subscribeAs(tab),
      },
      page: {
        onWake: this.wakeUps.subscribeAs(tab),
        onInput: inputs.subscribeAs(tab),
        isOnline: () => network.isOnline,
        languages: ['en'],
        detectsFileChanges: false,
        isFreshVisit: () => true,
        askBeforeLeaving: () => () => undefined,
        linkToken: () => linkToken,
        ...windowOf(),
        openPopup: () => windowOf(copyOf(tabStorage)),
        reload: () => undefined,
      },
      loadAuthenticator: async () => this.authenticator,
      pickedFiles: new Map(),
      reportError: this.world.waits.reportSagaError,
    };

    this.inputs.set(services, inputs);

    return services;
  }

  /** Typing keeps a session alive. */
  noteInput(services: Services): void {
    this.inputs.get(services)?.post('input');
  }
}
