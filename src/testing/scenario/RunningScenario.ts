import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isNativeError } from 'node:util/types';

import { selectUserId } from '@client/features/session';

import { findIntended } from '../browser/actionTypes';
import { Browser, type Hooks, type World } from '../browser/Browser';
import { describePage } from '../browser/describePage';
import { peekTypes } from '../browser/requestTypes';
import type { Account } from '../pageActions';
import type { SagaName } from '../storeTypes';
import { MovableClock } from '../time/MovableClock';
import { TimeSkipper } from '../time/TimeSkipper';
import { toVerbs } from '../time/toVerbs';
import { Waits } from '../time/Waits';
import type { Checked } from '../typedActions';
import { openTab, type Tab } from '../verbs/createTab';
import { createAuthenticator } from './authenticator';
import { type IsolatedSaga, isolateSaga, type IsolationOptions } from './isolateSaga';
import { type AddedUser, OwnServer } from './OwnServer';

export interface ScenarioOptions {
  /** A running server to use, in place of a temporary one. */
  url?: string;
  /** Environment variables for the temporary server. */
  settings?: Record<string, string>;
  /** Built extensions for the temporary server, as folders or packages. Tabs run their sagas. */
  extensions?: string[];
  /** How long a wait or a tab's method may take: `COUNTERSIGN_TIMEOUT_MS`, else 4000. */
  timeoutMs?: number;
  /** If false, the server has no users, and `app.setupLink` makes the first. */
  accounts?: boolean;
  /** Where a failed flow writes each tab's log for Redux DevTools: `COUNTERSIGN_LOG_DIR`. */
  logDir?: string;
}

export interface Mail {
  to: string[];
  subject: string;
  text: string;
  html: string;
  /** Empty if it has none. */
  link: string;
}

/** Below Jest's five-second timeout, so that the wait's more detailed error is shown. */
const DEFAULT_TIMEOUT_MS = 4000;

const MAX_TABS_DESCRIBED = 3;

export interface Scenario extends ReturnType<RunningScenario['toApp']> {}

export interface Mailbox extends ReturnType<RunningScenario['toMailbox']> {}

export class RunningScenario {
  readonly browsers: Browser[] = [];
  readonly world: World;
  server: OwnServer | undefined;
  private readonly readMails = new WeakSet<Mail>();
  private closing: Promise<void> | undefined;
  private stopping: Promise<unknown> | undefined;

  private constructor(
    private readonly options: ScenarioOptions,
    hooks: Hooks,
  ) {
    const { timeoutMs = Number(process.env.COUNTERSIGN_TIMEOUT_MS) || DEFAULT_TIMEOUT_MS } =
      options;
    const clock = new MovableClock();
    const waits = new Waits(timeoutMs, () => this.describeTabs());

    this.world = {
      origin: '',
      clock,
      waits,
      hooks,
      pages: [],
      scripts: new Map(),
      time: new TimeSkipper(clock, waits),
      oneTimeCode: createAuthenticator(clock),
      keys: new Map(),
    };
  }

  static async start(options: ScenarioOptions, hooks: Hooks = {}): Promise<RunningScenario> {
    const { url, settings } = options;
    const scenario = new RunningScenario(options, hooks);
    const { world } = scenario;

    if (url === undefined) {
      scenario.server = await OwnServer.start(options, world.clock.now, () => world.waits.check());
      world.origin = scenario.server.url;
      world.time.sessionsEnd = scenario.server.sessionsEnd;
    } else if (/^https?:\/\//.test(url) && !settings && !options.extensions) {
      world.origin = new URL(url).origin;
    } else {
      throw new Error('A running server takes a url that starts with http(s)://, and no settings.');
    }

    return scenario;
  }

  /** What a flow gets. */
  toApp() {
    const { clock, time, origin, oneTimeCode } = this.world;

    const mailbox: Mailbox = this.toMailbox();

    const verbs = {
      /** What an authenticator app shows. Each code works once, so the clock moves on if need be. */
      oneTimeCode,

      /** A tab in a new browser, where nobody is signed in. */
      open: async (url: string = '/'): Promise<Tab> => openTab(this.addBrowser(), url),

      /** A tab in a new browser, signed in and on the home page. */
      signedInAs: async (account: Account): Promise<Tab> => signInWith(this.addBrowser(), account),

      /** One of the root saga's watchers on its own, for redux-saga-test-plan. */
      isolate: async <const Name extends string>(
        name: Checked<Name, SagaName>,
        { signedInAs, until }: IsolationOptions = {},
      ): Promise<IsolatedSaga> => {
        const browser = this.addBrowser();

        if (signedInAs) {
          (await signInWith(browser, signedInAs)).close();
        }

        return isolateSaga(browser, name as string, until);
      },

      /** Adds a user to the temporary server. The result is an account to sign in with. */
      addUser: async (user?: {
        name?: string;
        email?: string;
        role?: string;
      }): Promise<AddedUser> => time.during(this.ownServer('addUser').addUser(user)),

      /**
       * Starts a fake OAuth provider, offers it for sign-in, and returns its id. Its people are the
       * four accounts and `newcomer`. Call it before opening the tab that uses it.
       */
      addProvider: async (): Promise<string> =>
        time.during(this.ownServer('addProvider').addProvider()),

      /** Ends every session on the server, without notifying any tab. */
      expireSessions: async (): Promise<void> =>
        time.during(this.ownServer('expireSessions').expireSessions()),

      /** Drops every connection, and starts again with the same data and address. */
      restartServer: async (): Promise<void> =>
        time.during(this.ownServer('restartServer').restart()),

      /** Advances the server's and every tab's clock, and fires the timers that become due. */
      advanceClock: (milliseconds: number): void => {
        this.ownServer('advanceClock');
        clock.advance(milliseconds);
      },

      /** Stops everything. Rejects if a saga threw, or an injected fault matched no call. */
      close: (): Promise<void> => this.close(),
    };

    return {
      ...toVerbs(verbs, time),
      url: origin,
      setupLink: this.server?.setupLink,
      /** Receives the temporary server's mail, unless `settings` has an `SMTP_URL`. */
      mailbox,
    };
  }

  toMailbox() {
    const { time, waits } = this.world;
    const mails: readonly Mail[] = this.server?.smtp.mails ?? [];

    const mailVerbs = {
      /** The oldest matching mail that no earlier call has returned. */
      waitFor: async (to: string, subject: RegExp = /(?:)/): Promise<Mail> => {
        this.ownServer('The mailbox');

        return waits.until(`a mail to ${to}`, () => {
          const mail = mails.find(
            (each) =>
              !this.readMails.has(each) && each.to.includes(to) && subject.test(each.subject),
          );

          return mail && this.readMails.add(mail) && mail;
        });
      },

      /** Waits until no mail is left to send, and returns the link of the latest to this address. */
      linkFor: async (to: string): Promise<string> => {
        await waits.within(
          `a mail to ${to}`,
          time.during(this.ownServer('The mailbox').sendDueMail()),
        );

        return waits.until(
          `a mail to ${to}`,
          () => mails.findLast((mail) => mail.to.includes(to) && mail.link)?.link,
        );
      },
    };

    return {
      ...toVerbs(mailVerbs, time),
      /** Every mail so far. */
      mails,
    };
  }

  /** Runs a flow, and stops the scenario however that ends. */
  async play(flow: (app: Scenario) => Promise<void>): Promise<void> {
    try {
      await flow(this.toApp());
    } catch (error) {
      await this.writeLogs(error);
      // A failed flow leaves faults unused, and that error must not hide the original one.
      await this.stop();

      throw error;
    }

    await this.stop();
    this.verify();
  }

  close(): Promise<void> {
    return (this.closing ??= this.stop().then(() => this.verify()));
  }

  private stop(): Promise<unknown> {
    const { waits, time, pages, clock } = this.world;

    if (!this.stopping) {
      waits.stop();
      time.stop();
      pages.forEach((page) => page.stop());
      clock.stop();
      this.browsers.forEach(({ network }) => network.goOffline());
    }

    return (this.stopping ??= Promise.resolve(this.server?.close()));
  }

  private verify(): void {
    const [sagaError] = this.world.waits.sagaErrors;

    if (sagaError) {
      throw sagaError;
    }

    for (const { network } of this.browsers) {
      const names = [...network.unusedFaults].map(({ name }) => name).join(', ');
      const intended = findIntended(/'(.*?)'/.exec(names)?.[1] ?? '', ['', ...network.calls]);

      if (names) {
        throw new Error(`No call met ${names}.${intended ? ` Did you mean ${intended}?` : ''}`);
      }
    }
  }

  private async writeLogs(error: unknown): Promise<void> {
    const { logDir = process.env.COUNTERSIGN_LOG_DIR } = this.options;

    if (!logDir) {
      return;
    }

    await mkdir(logDir, { recursive: true });

    const folder = await mkdtemp(join(logDir, 'flow-'));

    for (const [index, page] of this.world.pages.entries()) {
      await writeFile(join(folder, `page-${index + 1}.json`), page.exportLog());
    }

    // A test runner's assertion error may come from another realm, and fail `instanceof`.
    if (isNativeError(error)) {
      const message = `${error.message}\n\nLogs for Redux DevTools are in ${folder}`;

      Object.assign(error, { message, stack: error.stack?.replace(error.message, () => message) });
    }
  }

  private addBrowser(): Browser {
    if (this.stopping) {
      throw new Error('This scenario is closed.');
    }

    const browser = new Browser(this.world);

    this.browsers.push(browser);

    return browser;
  }

  private ownServer(what: string): OwnServer {
    if (!this.server) {
      throw new Error(
        `${what} needs the scenario's own server, and this one uses ${this.world.origin}.`,
      );
    }

    return this.server;
  }

  private describeTabs(): string {
    return this.world.pages
      .filter((page) => !page.isStopped)
      .map((page, index) => `Tab ${index + 1}, ${describePage(page)}`)
      .slice(-MAX_TABS_DESCRIBED)
      .join('\n');
  }
}

async function signInWith(browser: Browser, account: Account): Promise<Tab> {
  const tab = await openTab(browser, '/login');

  await tab.signIn(account);
  await peekTypes(browser, selectUserId(tab.state));

  return tab;
}
