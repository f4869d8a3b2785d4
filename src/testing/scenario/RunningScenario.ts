import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isNativeError } from 'node:util/types';

import { findIntended } from '../browser/actionTypes';
import { Browser, type Hooks, type World } from '../browser/Browser';
import { describePage } from '../browser/describePage';
import { MovableClock } from '../time/MovableClock';
import { TimeSkipper } from '../time/TimeSkipper';
import { toVerbs } from '../time/toVerbs';
import { Waits } from '../time/Waits';
import type { Mail, Mailbox, Scenario, ScenarioOptions } from '../types/scenario';
import type { Tab } from '../types/tab';
import type { Account } from '../types/verbs';
import { openTab } from '../verbs/createTab';
import { createAuthenticator } from './authenticator';
import { isolateSaga } from './isolateSaga';
import { OwnServer } from './OwnServer';

/** Below Jest's five-second timeout, so that the wait's more detailed error is shown. */
const DEFAULT_TIMEOUT_MS = 4000;

const MAX_TABS_DESCRIBED = 3;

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
  toApp(): Scenario {
    const { clock, time, waits, origin, oneTimeCode } = this.world;
    const mails = this.server?.smtp.mails ?? [];

    const mailVerbs: Omit<Mailbox, 'mails'> = {
      waitFor: async (to, subject = /(?:)/) => {
        this.ownServer('The mailbox');

        return waits.until(`a mail to ${to}`, () => {
          const mail = mails.find(
            (each) =>
              !this.readMails.has(each) && each.to.includes(to) && subject.test(each.subject),
          );

          return mail && this.readMails.add(mail) && mail;
        });
      },
      linkFor: async (to) => {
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

    const verbs: Omit<Scenario, 'url' | 'mailbox' | 'setupLink'> = {
      oneTimeCode,
      open: async (url = '/') => openTab(this.addBrowser(), url),
      signedInAs: async (account) => signInWith(this.addBrowser(), account),
      isolate: async (name, { signedInAs, until } = {}) => {
        const browser = this.addBrowser();

        if (signedInAs) {
          (await signInWith(browser, signedInAs)).close();
        }

        return isolateSaga(browser, name as string, until);
      },
      addUser: async (user) => time.during(this.ownServer('addUser').addUser(user)),
      addProvider: async () => time.during(this.ownServer('addProvider').addProvider()),
      expireSessions: async () => time.during(this.ownServer('expireSessions').expireSessions()),
      restartServer: async () => time.during(this.ownServer('restartServer').restart()),
      advanceClock: (milliseconds) => {
        this.ownServer('advanceClock');
        clock.advance(milliseconds);
      },
      close: () => this.close(),
    };

    return {
      ...toVerbs(verbs, time),
      url: origin,
      setupLink: this.server?.setupLink,
      mailbox: { ...toVerbs(mailVerbs, time), mails },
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

  return tab;
}
