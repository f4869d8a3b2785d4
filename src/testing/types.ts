// The public types of `countersign/testing`. The build generates one declaration file from them,
// which must not need a devDependency.
export type { PasskeyDevice } from './browser/SoftwareAuthenticator';
export type { ExploreOptions } from './explore/explore';
export type { FaultKind, PlannedFault } from './explore/FaultInjector';
export type { CallPattern, HeldCall, Network } from './network/FaultyNetwork';
export type { Account, Actions, Credentials } from './pageActions';
export type { IsolatedSaga, IsolationOptions } from './scenario/isolateSaga';
export type { AddedUser } from './scenario/OwnServer';
export type { Mail, Mailbox, Scenario, ScenarioOptions } from './scenario/RunningScenario';
export type { Payloads, SagaName } from './storeTypes';
export type { Action, ActionOf, ActionType, Checked, Dispatched, State } from './typedActions';
export type { AccountVerbs } from './verbs/accountVerbs';
export type { AdminVerbs } from './verbs/adminVerbs';
export type { Tab } from './verbs/createTab';
export type { DraftVerbs, SavedDraft } from './verbs/draftVerbs';
export type { Attachment, FileVerbs } from './verbs/fileVerbs';
export type { FollowUpVerbs } from './verbs/followUpVerbs';
export type { OrganisationVerbs } from './verbs/organisationVerbs';
export type { PasskeyVerbs } from './verbs/passkeyVerbs';
export type { RecordVerbs } from './verbs/recordVerbs';
export type { RequestValues } from './verbs/requestForm';
export type { RequestVerbs, RequestVersion } from './verbs/requestVerbs';
export type { SessionVerbs, SignInOptions } from './verbs/sessionVerbs';
export type { WebhookVerbs } from './verbs/webhookVerbs';
