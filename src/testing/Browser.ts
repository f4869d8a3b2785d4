import { createHttp } from '@client/api/http';
import type { Clock, KeyValueStore, Services, Subscribe } from '@client/api/services';
import { createReadStream } from '@client/api/textStream';
import { BOOTSTRAP_ELEMENT_ID, type Bootstrap } from '@contract/bootstrap';

import { FaultyNetwork } from './FaultyNetwork';
import { memoryStorage } from './memoryStorage';
import { NetworkXhr } from './NetworkXhr';
import type { Account } from './types';
import type { Waits } from './Waits';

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

/** What the tabs of one browser share: the network with its cookies, storage and a channel. */
export class Browser {
  readonly network: FaultyNetwork;
  lastAccount: Account | undefined;

  private readonly storage = memoryStorage();
  private readonly storageChanges = new TabBus<string>();
  private readonly messages = new TabBus<object>();
  private readonly wakeUps = new TabBus<string>();
  private readonly inputs = new WeakMap<Services, TabBus<string>>();

  constructor(
    private readonly origin: string,
    private readonly clock: Clock,
    private readonly waits: Waits,
  ) {
    this.network = new FaultyNetwork(origin, clock, waits, () => this.wakeUps.post('online'));
  }

  async loadPage(): Promise<Bootstrap> {
    const loading = this.network.send('/').then(
      (response) => response.text(),
      (cause: unknown) => Promise.reject(new Error(`${this.origin} does not respond.`, { cause })),
    );
    const json = BOOTSTRAP.exec(await this.waits.within('the page', loading))?.[1];

    if (!json) {
      throw new Error(`${this.origin} did not respond with a page of Countersign.`);
    }

    return JSON.parse(json) as Bootstrap;
  }

  /** The services of one loaded page. */
  createServices(tabStorage: KeyValueStore): Services {
    const { network, storage, storageChanges, messages } = this;
    const tab = Symbol('tab');
    const inputs = new TabBus<string>();

    const services: Services = {
      http: createHttp(network.send),
      readStream: createReadStream(network.send),
      createXhr: () => new NetworkXhr(network.send) as unknown as XMLHttpRequest,
      clock: this.clock,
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
        linkToken: () => '',
        reload: () => undefined,
      },
      pickedFiles: new Map(),
      reportError: this.waits.reportSagaError,
    };

    this.inputs.set(services, inputs);

    return services;
  }

  /** Typing keeps a session alive. */
  noteInput(services: Services): void {
    this.inputs.get(services)?.post('input');
  }
}
