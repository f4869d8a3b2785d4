import type { SagaName } from '../storeTypes';
import type { Network } from './network';
import type { Action, Checked, State } from './store';
import type { Tab } from './tab';
import type { Account, Credentials, RequestValues } from './verbs';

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

export interface AddedUser extends Credentials {
  id: string;
  name: string;
  email: string;
}

export interface Mail {
  to: string[];
  subject: string;
  text: string;
  html: string;
  /** Empty if it has none. */
  link: string;
}

export interface Mailbox {
  /** Every mail so far. */
  readonly mails: readonly Mail[];
  /** The oldest matching mail that no earlier call has returned. */
  waitFor(to: string, subject?: RegExp): Promise<Mail>;
  /** Waits until no mail is left to send, and returns the link of the latest to this address. */
  linkFor(to: string): Promise<string>;
}

export interface Scenario {
  readonly url: string;
  /** Receives the temporary server's mail, unless `settings` has an `SMTP_URL`. */
  readonly mailbox: Mailbox;
  readonly setupLink: string | undefined;
  /** A tab in a new browser, where nobody is signed in. */
  open(url?: string): Promise<Tab>;
  /** A tab in a new browser, signed in and on the home page. */
  signedInAs(account: Account): Promise<Tab>;
  /** One of the root saga's watchers on its own, for redux-saga-test-plan. */
  isolate<const Name extends string>(
    sagaName: Checked<Name, SagaName>,
    options?: IsolationOptions,
  ): Promise<IsolatedSaga>;
  /** Adds a user to the temporary server. The result is an account to sign in with. */
  addUser(user?: { name?: string; email?: string; role?: string }): Promise<AddedUser>;
  /**
   * Starts a fake OAuth provider, offers it for sign-in, and returns its id. Its people are the
   * four accounts and `newcomer`. Call it before opening the tab that uses it.
   */
  addProvider(): Promise<string>;
  /** What an authenticator app shows. Each code works once, so the clock moves on if need be. */
  oneTimeCode(key: string): string;

  /** Ends every session on the server, without notifying any tab. */
  expireSessions(): Promise<void>;
  /** Advances the server's and every tab's clock, and fires the timers that become due. */
  advanceClock(milliseconds: number): void;
  /** Drops every connection, and starts again with the same data and address. */
  restartServer(): Promise<void>;
  /** Stops everything. Rejects if a saga threw, or an injected fault matched no call. */
  close(): Promise<void>;
}

export interface IsolationOptions {
  /** The default is nobody. */
  signedInAs?: Account;
  /** The action type that ends the saga, since a watcher would otherwise run forever. */
  until?: string;
}

export interface IsolatedSaga {
  /** The saga with its context, whose calls go to the scenario's server. */
  saga: () => Generator<unknown, void, unknown>;
  reducer: (state: State | undefined, action: { type: string }) => State;
  state: State;
  network: Network;
}

/** The pages' own action creators, for `expectSaga` and `Tab.dispatch`. */
export interface Actions {
  signInSubmitted(account: Account): Action;
  signedOut(): Action;
  sessionExpired(): Action;
  requestSubmitted(values: RequestValues & { title: string }): Action;
}
