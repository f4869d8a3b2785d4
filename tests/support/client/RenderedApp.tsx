import { expect } from '@jest/globals';
import { createMemoryHistory, createPath, type MemoryHistory } from 'history';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';

import { ConnectedRouter } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import { App } from '@client/app/App';
import { splitLink } from '@client/app/browser/browserHistory';
import { prepareFirstPage } from '@client/app/routing/firstPage';
import { createStore } from '@client/app/store/createStore';
import { AppThemeProvider } from '@client/ui/theme/AppThemeProvider';
import { Browser } from '@testing/browser/Browser';
import { memoryStorage } from '@testing/browser/memoryStorage';
import type { Interceptor } from '@testing/network/FaultyNetwork';
import { type Transmission, transmit } from '@testing/network/transmit';
import type { OwnServer } from '@testing/scenario/OwnServer';
import { RunningScenario, type ScenarioOptions } from '@testing/scenario/RunningScenario';
import { TEST_PASSWORD } from '@testing/TemporaryServer';

import { cleanUpAfterEach } from '../jest/cleanUpAfterEach';
import { SecretWatch } from '../SecretWatch';
import { TestClient } from '../server/TestClient';

type Handler = (call: Transmission) => Promise<Response>;

const defer = cleanUpAfterEach();

/**
 * The real app in jsdom, with the kit's browser and a server of its own. It is closed after the
 * test, which fails if a saga threw or the store was given a secret.
 */
export class RenderedApp {
  readonly browser: Browser;
  readonly server: OwnServer;
  /** The kit's `mailbox`, `expireSessions`, `advanceClock` and so on. */
  readonly scenario;
  history: MemoryHistory = createMemoryHistory();
  private readonly tabStorage = memoryStorage();
  private readonly routes = new Map<RegExp, Handler>();
  private readonly secrets = new SecretWatch();
  /** Every action and state, which is what Redux DevTools would be given. */
  private readonly logged = new Set<unknown>();
  private closePage = (): void => undefined;

  private constructor(running: RunningScenario) {
    running.world.hooks.intercept = this.intercept;
    this.browser = new Browser(running.world);
    this.server = running.server as OwnServer;
    this.scenario = running.toApp();
    running.browsers.push(this.browser);
  }

  static async start(options: ScenarioOptions = {}): Promise<RenderedApp> {
    const app = new RenderedApp(await RunningScenario.start(options));

    defer(() => app.close());

    return app;
  }

  /** The path, query and hash. */
  get url(): string {
    return createPath(this.history.location);
  }

  /** All that the tab and the device have stored. */
  get storedText(): string {
    return JSON.stringify(
      [this.tabStorage, this.browser.storage].map((storage) =>
        storage.keys().map((key) => [key, storage.read(key)]),
      ),
    );
  }

  /** Somebody else, who uses the API. */
  clientOf(username: string): Promise<TestClient> {
    return TestClient.signedIn(this.server.url, username);
  }

  async openAs(identifier: string, url: string): Promise<void> {
    const { status } = await this.browser.network.send('/api/session', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ identifier, password: TEST_PASSWORD }),
    });

    expect(status).toBeLessThan(300);
    await this.open(url);
  }

  /** Loads a page as `main.tsx` does, in place of the current one. */
  async open(link: string): Promise<void> {
    this.closePage();

    const { linkToken, url } = splitLink(new URL(link, this.server.url));
    const bootstrap = await this.browser.loadPage();
    const history = createMemoryHistory({ initialEntries: [url] });
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    const { store, stopSagas } = createStore({
      bootstrap,
      history,
      services: this.browser.createServices(this.tabStorage, linkToken ?? ''),
      observer:
        ({ getState }) =>
        (next) =>
        (action) => {
          const result = next(action);

          this.logged.add(action).add(getState());

          return result;
        },
    });

    this.history = history;
    this.closePage = () => {
      // Sagas may save as the page goes, but a closed page does not see its components unmount.
      stopSagas();
      root.unmount();
      // This also cancels RTK Query's timers.
      store.dispatch(serverApi.util.resetApiState());
      document.body.replaceChildren();
    };

    await prepareFirstPage(store, bootstrap, { waitsForChunk: true });

    root.render(
      <Provider store={store}>
        <ConnectedRouter history={history} noTimeTravelDebugging>
          <AppThemeProvider>
            <App />
          </AppThemeProvider>
        </ConnectedRouter>
      </Provider>,
    );
  }

  reload(): Promise<void> {
    return this.open(this.url);
  }

  /** Handles each call that matches, such as `GET /api/files?q=a`, until the result is called. */
  route(calls: RegExp, handler: Handler): () => void {
    this.routes.set(calls, handler);

    return () => void this.routes.delete(calls);
  }

  /** Holds back the server's responses to matching calls until `release` is called. */
  holdResponses(calls: RegExp): { held: Promise<void>; release: () => void } {
    let release = (): void => undefined;
    const released = new Promise<void>((resolve) => (release = resolve));
    const held = new Promise<void>((onHeld) =>
      this.route(calls, (call) => transmit(call).finally(() => (onHeld(), released))),
    );

    return { held, release };
  }

  /** For tests that a live update would race with, such as by hitting an expired session first. */
  blockLiveUpdates(): void {
    this.route(/\/api\/(events|forecasts)/, () => new Promise(() => undefined));
  }

  private readonly intercept: Interceptor = async (call) => {
    const { method, url, body } = call;
    const name = `${method} ${url.pathname}${url.search}`;
    const handler = [...this.routes].findLast(([calls]) => calls.test(name))?.[1] ?? transmit;

    this.secrets.noteRequest(url.href, body.toString());

    const response = await handler(call);

    await this.secrets.noteResponse(method, url.href, () => response.clone().text());

    return response;
  };

  private async close(): Promise<void> {
    this.closePage();
    await this.scenario.close();
    expect(this.secrets.foundIn([JSON.stringify([...this.logged])])).toEqual([]);
  }
}
