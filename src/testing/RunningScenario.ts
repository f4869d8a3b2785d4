import { Browser } from './Browser';
import { HeadlessTab } from './HeadlessTab';
import { isolateSaga } from './isolateSaga';
import type { LoadedPage } from './LoadedPage';
import { MovableClock } from './MovableClock';
import { TemporaryServer } from './TemporaryServer';
import type {
  Account,
  IsolatedSaga,
  IsolationOptions,
  Scenario,
  ScenarioOptions,
  Tab,
} from './types';
import { Waits } from './Waits';

/** Below Jest's five-second timeout, so that the wait's more detailed error is shown. */
const DEFAULT_TIMEOUT_MS = 4000;

export class RunningScenario implements Scenario {
  private readonly browsers: Browser[] = [];
  private readonly pages: LoadedPage[] = [];
  private readonly waits: Waits;
  private closing: Promise<void> | undefined;

  private constructor(
    readonly url: string,
    private readonly clock: MovableClock,
    private readonly server: TemporaryServer | undefined,
    timeoutMs = Number(process.env.COUNTERSIGN_TIMEOUT_MS) || DEFAULT_TIMEOUT_MS,
  ) {
    this.waits = new Waits(timeoutMs, () => this.describeTabs());
  }

  static async start({ url, settings, timeoutMs }: ScenarioOptions): Promise<Scenario> {
    const clock = new MovableClock();

    if (url === undefined) {
      const server = await TemporaryServer.start({
        environment: (dataDir) => ({ ...settings, DATA_DIR: dataDir }),
        now: clock.now,
      });

      return new RunningScenario(server.running.url, clock, server, timeoutMs);
    }

    if (!/^https?:\/\//.test(url) || settings) {
      throw new Error('A running server takes a url that starts with http(s)://, and no settings.');
    }

    return new RunningScenario(new URL(url).origin, clock, undefined, timeoutMs);
  }

  open(url = '/'): Promise<Tab> {
    return this.openIn(this.addBrowser(), url);
  }

  signedInAs(account: Account): Promise<Tab> {
    return this.signInWith(this.addBrowser(), account);
  }

  async isolate(name: string, { signedInAs, until }: IsolationOptions = {}): Promise<IsolatedSaga> {
    const browser = this.addBrowser();

    if (signedInAs) {
      (await this.signInWith(browser, signedInAs)).close();
    }

    return isolateSaga(browser, name, until);
  }

  async expireSessions(): Promise<void> {
    await this.ownServer('expireSessions').expireSessions();
  }

  advanceClock(milliseconds: number): void {
    this.ownServer('advanceClock');
    this.clock.advance(milliseconds);
  }

  async restartServer(): Promise<void> {
    await this.ownServer('restartServer').restart();
  }

  close(): Promise<void> {
    this.closing ??= this.stop().then(() => this.verify());

    return this.closing;
  }

  private async stop(): Promise<void> {
    this.waits.stop();

    const stopped = this.pages.map((page) => page.stop());

    this.clock.stop();
    this.browsers.forEach(({ network }) => network.goOffline());
    await Promise.all([...stopped, this.server?.close()]);
  }

  private verify(): void {
    const [sagaError] = this.waits.sagaErrors;
    const unused = this.browsers.flatMap(({ network }) => [...network.unusedFaults]);

    if (sagaError) {
      throw sagaError;
    }

    if (unused.length > 0) {
      throw new Error(`No call met ${unused.map(({ name }) => name).join(', ')}.`);
    }
  }

  private addBrowser(): Browser {
    if (this.closing) {
      throw new Error('This scenario is closed.');
    }

    const browser = new Browser(this.url, this.clock, this.waits);

    this.browsers.push(browser);

    return browser;
  }

  private openIn(browser: Browser, url: string): Promise<Tab> {
    return HeadlessTab.open({ browser, waits: this.waits, pages: this.pages }, url);
  }

  private async signInWith(browser: Browser, account: Account): Promise<Tab> {
    const tab = await this.openIn(browser, '/login');

    await tab.signIn(account);

    return tab;
  }

  private ownServer(method: string): TemporaryServer {
    if (!this.server) {
      throw new Error(`${method} needs the scenario's own server, and this one uses ${this.url}.`);
    }

    return this.server;
  }

  private describeTabs(): string {
    return this.pages
      .filter((page) => !page.isStopped)
      .map((page, index) => `Tab ${index + 1}, ${page.describe()}`)
      .join('\n\n');
  }
}
