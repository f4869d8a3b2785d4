// The public types of `countersign/testing`. They are published as one declaration file, so they
// must not use types from a devDependency.
import type { DraftsState } from '@client/features/drafts';
import type { FilingState } from '@client/features/requests';
import type { SessionState } from '@client/features/session';
import type { UploadsState } from '@client/features/uploads';
import type { StoredFile } from '@contract/files/files';
import type { FieldValues } from '@contract/requests/fieldValues';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestSummary, RequestView } from '@contract/requests/requests';

export interface ScenarioOptions {
  /** A running server to use, in place of a temporary one. */
  url?: string;
  /** Environment variables for the temporary server. */
  settings?: Record<string, string>;
  /** How long a wait or a tab's method may take: `COUNTERSIGN_TIMEOUT_MS`, else 4000. */
  timeoutMs?: number;
}

export interface Credentials {
  identifier: string;
  password: string;
}

/** One of the temporary server's accounts, or any user's credentials. */
export type Account = 'admin' | 'approver' | 'requester' | 'colleague' | Credentials;

export interface Scenario {
  readonly url: string;
  /** A tab in a new browser, where nobody is signed in. */
  open(url?: string): Promise<Tab>;
  /** A tab in a new browser, signed in and on the home page. */
  signedInAs(account: Account): Promise<Tab>;
  /** One of the root saga's watchers on its own, for redux-saga-test-plan. */
  isolate(sagaName: string, options?: IsolationOptions): Promise<IsolatedSaga>;
  /** Ends every session on the server, without notifying any tab. */
  expireSessions(): Promise<void>;
  /** Advances the server's and every tab's clock, and fires the timers that become due. */
  advanceClock(milliseconds: number): void;
  /** Drops every connection, and starts again with the same data and address. */
  restartServer(): Promise<void>;
  /** Stops everything. Rejects if a saga threw, or an injected fault matched no call. */
  close(): Promise<void>;
}

export interface Action {
  type: string;
  [part: string]: unknown;
}

export interface State {
  session: SessionState;
  drafts: DraftsState;
  uploads: UploadsState;
  filing: FilingState;
}

export interface RequestValues {
  /** The default is `purchase-order`. */
  type?: string;
  title?: string;
  amount?: string;
  currency?: string;
  description?: string;
}

export interface Attachment {
  name: string;
  content: string | Uint8Array;
  /** The type of request whose form gets the file. The default is `purchase-order`. */
  requestType?: string;
}

/** The real store and sagas of one tab. A method that fails rejects with the error's `code`. */
export interface Tab {
  readonly state: State;
  /** The actions since the last page load, as Redux DevTools would list them. */
  readonly actions: readonly Action[];
  /** The path, query and hash. */
  readonly url: string;
  /** Shared by all tabs of one browser. */
  readonly network: Network;

  dispatch(action: Action): void;
  /** Waits for an action of this type. An earlier one also counts, but only for one wait. */
  waitFor(actionType: string): Promise<Action>;
  waitFor(condition: (state: State) => boolean): Promise<void>;

  visit(url: string): void;
  /** The default is whoever last signed in with this browser. */
  signIn(account?: Account): Promise<void>;
  signOut(): void;
  /** Types into the form of a new request. */
  fillIn(values: RequestValues): void;
  /** Adds a file to the form of a new request, and resolves when it is uploaded. */
  attach(file: Attachment): Promise<StoredFile>;
  /** Fills in the form, and submits it along with any values that it already has. */
  fileRequest(values?: RequestValues & { fields?: FieldValues }): Promise<RequestDetail>;
  /** The first page of a list. The default is `mine`. */
  listRequests(view?: RequestView): Promise<RequestSummary[]>;
  decide(
    request: { id: string; version: number },
    decision: 'approve' | 'reject' | 'return',
    comment?: string,
  ): Promise<RequestDetail>;

  /** Another tab of the same browser, with the same cookies and storage. */
  openTab(url?: string): Promise<Tab>;
  reload(): Promise<void>;
  /** Closes the tab without warning, as in a crash. */
  close(): void;
}

/** A method and a path with no query, such as `POST /api/requests/:id/decisions`. */
export type CallPattern = `${'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;

export interface HeldCall {
  /** Resolves once the call is being held. */
  reached(): Promise<void>;
  release(): void;
}

/** A fault applies to the next call that matches, once. */
export interface Network {
  /** The method and path of every call that was tried. */
  readonly calls: readonly string[];
  /** Responds instead of the server, as a proxy would. The default is one 503. */
  fail(call: CallPattern, options?: { status?: number; times?: number }): void;
  /** The server handles the call, but its response never arrives. */
  loseResponse(call: CallPattern): void;
  /** @deprecated Use `loseResponse`. */
  loseAnswer(call: CallPattern): void;
  delay(call: CallPattern, milliseconds: number): void;
  /** Holds a call before it reaches the server, so that later ones overtake it. */
  hold(call: CallPattern): HeldCall;
  /** Lets the server handle a call, and holds its response. */
  holdResponse(call: CallPattern): HeldCall;
  /** @deprecated Use `holdResponse`. */
  holdAnswer(call: CallPattern): HeldCall;
  /** Drops the connection of the next upload that reaches this byte of its file. */
  cutUpload(atByte: number): void;
  goOffline(): void;
  goOnline(): void;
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
  requestSubmitted(values: RequestValues & { title: string; fields?: FieldValues }): Action;
}
