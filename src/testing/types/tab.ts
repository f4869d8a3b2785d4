import type { CallPattern, Network } from './network';
import type { Action, ActionOf, ActionType, Checked, Dispatched, State } from './store';
import type {
  AccountVerbs,
  AdminVerbs,
  DraftVerbs,
  FileVerbs,
  FollowUpVerbs,
  OrganisationVerbs,
  PasskeyDevice,
  PasskeyVerbs,
  RecordVerbs,
  RequestVerbs,
  SessionVerbs,
  WebhookVerbs,
} from './verbs';

/** The real store and sagas of one tab. A verb that fails rejects with the error's `code`. */
export interface Tab
  extends
    SessionVerbs,
    RequestVerbs,
    DraftVerbs,
    FileVerbs,
    AccountVerbs,
    PasskeyVerbs,
    RecordVerbs,
    AdminVerbs,
    OrganisationVerbs,
    WebhookVerbs,
    FollowUpVerbs {
  readonly state: State;
  /** The actions since the last page load. */
  readonly actions: readonly Action[];
  /** The path, query and hash. */
  readonly url: string;
  /** The page that is shown, by its route such as `/requests/:id`, or `forbidden` or `not found`. */
  readonly page: string;
  /** The paths of the pages that the sidebar offers. */
  readonly sidebar: string[];
  /** Shared by all tabs of one browser. */
  readonly network: Network;
  /** Holds the passkeys of this browser, and answers each prompt at once. */
  readonly authenticator: PasskeyDevice;

  dispatch<const Type extends string>(action: { type: Type } & NoInfer<Dispatched<Type>>): void;
  /** Waits for an action of this type. An earlier one also counts, but only for one wait. */
  waitFor<const Type extends string>(
    actionType: Checked<Type, ActionType>,
  ): Promise<ActionOf<Type>>;
  waitFor(condition: (state: State) => boolean): Promise<void>;

  /** Starts the page's sagas and reads at once. Await it to wait for the reads. */
  visit(url: string): Promise<void>;
  /** Any call of the API, as the tab's user and through the gate. Resolves to the body. */
  api<Body = unknown>(call: CallPattern, body?: unknown): Promise<Body>;
  /** The tab's actions as JSON that Redux DevTools imports. */
  exportLog(): string;

  /** Another tab of the same browser, with the same cookies and storage. */
  openTab(url?: string): Promise<Tab>;
  reload(): Promise<void>;
  /** Closes the tab without warning, as in a crash. */
  close(): void;
}
