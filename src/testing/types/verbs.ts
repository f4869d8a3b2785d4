import type { ImportOptions, ImportReport } from '@contract/admin/userImport';
import type { Passkey } from '@contract/auth/passkeys';
import type { NewProvider } from '@contract/auth/providerInputs';
import type { Provider, ProviderTestResult } from '@contract/auth/providers';
import type { SignInPolicy } from '@contract/auth/signInPolicy';
import type { DraftContent } from '@contract/drafts/drafts';
import type { LibraryFile, StoredFile } from '@contract/files/files';
import type { InboxItem, MailChoice } from '@contract/notifications/inbox';
import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { FieldValues } from '@contract/requests/fieldValues';
import type { Forecast, Trial } from '@contract/requests/forecast';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestSummary, RequestView } from '@contract/requests/requests';
import type { RequestType, TypeDefinition } from '@contract/requests/requestTypes';
import type { SavedView } from '@contract/requests/savedViews';
import type { Absence } from '@contract/users/absences';
import type { GroupSummary } from '@contract/users/groups';
import type { Role } from '@contract/users/roles';
import type { UserEdit } from '@contract/users/userInputs';
import type { ManagedUser, Workload } from '@contract/users/users';
import type { WorkCalendar } from '@contract/users/workCalendar';
import type {
  Webhook,
  WebhookDelivery,
  WebhookEvent,
  WebhookWithSecret,
} from '@contract/webhooks/webhooks';

// What a tab can do. Each verb dispatches what its page dispatches.

export interface Credentials {
  identifier: string;
  password: string;
}

/** One of the temporary server's accounts, or any user's credentials. */
export type Account = 'admin' | 'approver' | 'requester' | 'colleague' | Credentials;

export interface SignInOptions {
  /** The user's authenticator key, from which the kit makes the one-time code. */
  key?: string;
}

export interface SessionVerbs {
  /** The default is whoever last signed in with this browser. */
  signIn(account?: Account, options?: SignInOptions): Promise<void>;
  /** After `signIn` has rejected with `second_factor_required`. A recovery code works too. */
  enterCode(code: string): Promise<void>;
  /** From the sign-in page or the modal, as one of the people of `app.addProvider()`. */
  signInWithProvider(providerId: string, subject: string): Promise<void>;
  /**
   * Answers the dialog that asks for the password before a sensitive change. If it also asks for a
   * code, the default comes from the key that the user enrolled or signed in with.
   */
  confirmPassword(password?: string, code?: string): Promise<void>;
  signOut(): void;
  /** Asks for a link by mail. */
  forgotPassword(email: string): Promise<void>;
  /** Asks for a link by mail. Registration has to be open. */
  register(email: string): Promise<void>;
  /** Opens a mailed link. Rejects if it is no longer valid. */
  followLink(link: string): Promise<void>;
  /** On the page of a followed link. A new user is then signed in. */
  choosePassword(password: string, details?: { name?: string; email?: string }): Promise<void>;
}

export interface RequestValues {
  /** The default is the type of the open form, else `purchase-order`. */
  type?: string;
  title?: string;
  amount?: string;
  currency?: string;
  description?: string;
  fields?: FieldValues;
}

export interface RequestVersion {
  id: string;
  version: number;
}

export interface RequestVerbs {
  /** Types into the form of a new request, or into the edit page if that is open. */
  fillIn(values: RequestValues): void;
  /** Fills in that form, and submits it along with any values that it already has. */
  fileRequest(values?: RequestValues): Promise<RequestDetail>;
  /** Opens the request's edit page, and resubmits it with these changes. */
  resubmit(request: { id: string }, values?: RequestValues): Promise<RequestDetail>;
  /** After a submit has rejected with `conflict`. */
  resolveConflict(field: string, keep: 'mine' | 'theirs'): void;
  getRequest(request: { id: string }): Promise<RequestDetail>;
  /** The first page of a list. The default is `mine`. */
  listRequests(view?: RequestView): Promise<RequestSummary[]>;
  decide(
    request: RequestVersion,
    decision: 'approve' | 'reject' | 'return',
    comment?: string,
  ): Promise<RequestDetail>;
  decideMany(
    requests: RequestVersion[],
    decision: 'approve' | 'reject',
    comment?: string,
  ): Promise<BulkOutcome[]>;
  comment(request: { id: string }, comment: string): Promise<RequestDetail>;
  withdraw(request: RequestVersion, comment?: string): Promise<RequestDetail>;
  reassign(request: RequestVersion, user: { id: string }, comment?: string): Promise<RequestDetail>;
}

export interface SavedDraft extends DraftContent {
  id: string;
  /** Names the form, such as `new-request:purchase-order`. */
  key: string;
}

export interface DraftVerbs {
  /** Waits until the browser and the server have the same drafts, and lists them, latest first. */
  listDrafts(): Promise<SavedDraft[]>;
  /** Opens its form, as from the Drafts page. */
  openDraft(draft: SavedDraft): Promise<void>;
  discardDraft(draft: SavedDraft): void;
  /** Empties the form of a new request, and keeps the draft that it showed. */
  startAnotherDraft(requestType?: string): void;
}

export interface Attachment {
  name: string;
  content: string | Uint8Array;
  /** The type of request whose form gets the file. The default is as for `fillIn`. */
  requestType?: string;
}

export interface FileVerbs {
  /** Adds a file to the form that `fillIn` types in, and resolves when it is uploaded. */
  attach(file: Attachment): Promise<StoredFile>;
  /** Each of these four takes the name of an unfinished upload. */
  pauseUpload(name: string): void;
  resumeUpload(name: string): void;
  retryUpload(name: string): void;
  cancelUpload(name: string): void;
  /** The first page of the user's library. */
  listFiles(): Promise<LibraryFile[]>;
  renameFile(file: { id: string; name: string }, name: string): Promise<StoredFile>;
  deleteFile(file: { id: string }): Promise<void>;
}

export interface AccountVerbs {
  changeName(name: string): Promise<void>;
  changePassword(currentPassword: string, newPassword: string): Promise<void>;
  /** The change is made when the link that is mailed to the new address is followed. */
  changeEmail(email: string): Promise<void>;
  /** Give `key` to `signIn` or `app.oneTimeCode`. */
  enrolSecondFactor(): Promise<{ key: string; recoveryCodes: string[] }>;
  renewRecoveryCodes(): Promise<string[]>;
  removeSecondFactor(): Promise<void>;
  createToken(name: string, expiresInDays?: number): Promise<{ id: string; token: string }>;
  revokeToken(token: { id: string }): Promise<void>;
  revokeAllTokens(): Promise<void>;
  /** Ends one of the user's sessions, or with no id all but this one. */
  signOutDevices(id?: string): Promise<void>;
  linkProvider(providerId: string, subject: string): Promise<void>;
  unlinkProvider(providerId: string): Promise<void>;
}

export interface PasskeyDevice {
  /** Set it to false for a device that checks no PIN, face or fingerprint. */
  verifiesUser: boolean;
  /** The verb that opens that prompt rejects with `passkey_cancelled`. */
  cancelNextPrompt(): void;
  /** Forgets every passkey, as when a phone is lost. */
  lose(): void;
}

export interface RecordVerbs {
  /** The default is `zip`. */
  downloadRecord(request: { id: string }, form?: 'zip' | 'pdf'): Promise<Uint8Array>;
  /** As `countersign verify`: resolves to its report, or rejects with the place that is not intact. */
  verifyRecord(zip: Uint8Array, expected?: { key?: string; head?: string }): Promise<string>;
}

export interface PasskeyVerbs {
  addPasskey(name?: string): Promise<Passkey>;
  renamePasskey(passkey: { id: string; name: string }, name: string): Promise<Passkey>;
  removePasskey(passkey: { id: string }): Promise<void>;
  /** From the sign-in page or the modal, with the newest passkey of this browser. */
  signInWithPasskey(): Promise<void>;
  /** Answers the dialog that comes before a sensitive change. */
  confirmWithPasskey(): Promise<void>;
}

export interface AdminVerbs {
  /** The role's default is `requester`. */
  invite(invitee: { name: string; email: string; role?: string }): Promise<ManagedUser>;
  editUser(user: { id: string }, changes: UserEdit): Promise<ManagedUser>;
  /** An entry of the menu in the list of users. `link` is set if the server sends no mail. */
  actOnUser(
    user: { id: string },
    action:
      'reinvite' | 'resetLink' | 'resetSecondFactor' | 'endSessions' | 'deactivate' | 'reactivate',
  ): Promise<{ user: ManagedUser; link?: string | null }>;
  importUsers(
    content: string | Uint8Array,
    options?: ImportOptions & { dryRun?: boolean },
  ): Promise<ImportReport>;
  /** Changes the role if it has a key and a version. */
  saveRole(role: Pick<Role, 'name' | 'permissions'> & Partial<Role>): Promise<Role>;
  deleteRole(role: { key: string }): Promise<void>;
  /** The default has an amount and one step, for approvers. With `revision` it changes a type. */
  defineType(
    definition: Pick<TypeDefinition, 'key' | 'name'> & Partial<TypeDefinition>,
    revision?: number,
  ): Promise<RequestType>;
  /** Ends every session but this tab's. */
  signEveryoneOut(): Promise<void>;
  saveSignInPolicy(changes: Partial<SignInPolicy>): Promise<SignInPolicy>;
  /** Changes the provider if it has a `version`. */
  saveProvider(
    provider: Partial<NewProvider> & { id: string; version?: string },
  ): Promise<Provider>;
  testProvider(providerId: string): Promise<ProviderTestResult>;
  deleteProvider(providerId: string): Promise<void>;
  sendTestMail(): Promise<void>;
  /** With no mail, all that is unsent. */
  retryMail(mail?: { id: string }): Promise<void>;
  retryJob(job: { id: string }): Promise<void>;
}

interface Id {
  id: string;
}

export interface OrganisationVerbs {
  /** With an `id` it changes that group, and otherwise adds one. */
  saveGroup(group: {
    id?: string;
    version?: number;
    name?: string;
    memberIds?: string[];
  }): Promise<GroupSummary>;
  deleteGroup(group: Id): Promise<void>;
  /** The user's own, or with `userId` somebody else's. Both dates are included. */
  addAbsence(absence: {
    delegateId: string;
    from: string;
    to: string;
    userId?: string;
  }): Promise<Absence>;
  removeAbsence(absence: Id, user?: Id): Promise<void>;
  handOver(user: Id, successor: Id): Promise<Workload>;
  saveCalendar(changes: Partial<WorkCalendar>): Promise<WorkCalendar>;
  /** Replays recent requests through a definition, and saves nothing. */
  tryPolicy(definition: TypeDefinition): Promise<Trial>;
}

export interface WebhookVerbs {
  /** For a receiver on loopback, the scenario's `settings` need `WEBHOOK_ALLOW_PRIVATE`. */
  addWebhook(url: string, events: WebhookEvent[]): Promise<WebhookWithSecret>;
  changeWebhook(
    webhook: Id & { version?: string },
    changes: { url?: string; events?: WebhookEvent[]; isPaused?: boolean },
  ): Promise<Webhook>;
  rotateWebhookSecret(webhook: Id): Promise<WebhookWithSecret>;
  deleteWebhook(webhook: Id): Promise<void>;
  /** Resolves to the delivery's id, once it is queued. */
  testWebhook(webhook: Id): Promise<Id>;
  /** The first page, newest first. */
  listDeliveries(webhook: Id): Promise<WebhookDelivery[]>;
  resendDelivery(webhook: Id, delivery: Id): Promise<void>;
}

export interface FollowUpVerbs {
  /** Who would sign these values, and which requests they may repeat. */
  forecast(values: RequestValues): Promise<Forecast>;
  addSigner(request: RequestVersion, user: Id, comment?: string): Promise<RequestDetail>;
  cancelRequest(request: RequestVersion, reason: string): Promise<RequestDetail>;
  /** Files a copy, with these changes. */
  copyRequest(request: Id, changes?: RequestValues): Promise<RequestDetail>;
  mention(
    request: Id,
    comment: string,
    users: Id[],
    options?: { share?: boolean },
  ): Promise<RequestDetail>;
  watch(request: Id, isWatching?: boolean): Promise<RequestDetail>;
  /** The first page of the inbox. */
  listNotifications(): Promise<InboxItem[]>;
  /** Those about one request, or all. */
  markNotificationsRead(request?: Id): Promise<void>;
  chooseMail(choice: MailChoice): Promise<void>;
  saveView(name: string, list: RequestView, filters: Record<string, string>): Promise<SavedView>;
  deleteView(view: Id): Promise<void>;
}
