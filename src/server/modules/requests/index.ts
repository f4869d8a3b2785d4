export { visibleTo } from './access';
export { recipientSetsOf, saveRecipients } from './recipients';
export { type ChainHead, readChain } from './chain/entries';
export {
  type ChainEntry,
  chainEntrySchema,
  digestSchema,
  fingerprintOf,
  hasContent,
  sha256,
  type SignedContent,
  successionOf,
} from './chain/format';
export { readHead } from './chain/sealRequests';
export {
  KEY_REFRESH_MS,
  listPublicKeys,
  rotateSigningKey,
  type SigningKey,
  signingKeyOf,
} from './chain/signingKeys';
export { findSigningOrigin, leafOf } from './chain/statement';
export type { RequestEvent } from './events';
export { requestsModule } from './module';
export { direct, readersOf, type Step } from './rules/step';
export { stepsFor } from './rules/steps';
export { amountOf, toContent } from './store/content';
export { findAwaitedIds, keepReaders } from './store/approvers';
export { queueTotalsOf } from './store/queueTotals';
export type { QueueTotalRow, RequestApproverRow, RequestEventRow, RequestRow } from './tables';
export { installBuiltInTypes } from './types/builtInTypes';
export { readDefinition } from './types/revisions';
export { commentOnRequest } from './workflow/commentOnRequest';
export { decideRequest } from './workflow/decideRequest';
export { fileRequest } from './workflow/fileRequest';
export { resubmitRequest } from './workflow/resubmitRequest';
export { countRelyingOn } from './workflow/stuckRequests';
export { cancelRequest, withdrawRequest } from './workflow/withdrawRequest';
export { findWorkOf, handOverRequests } from './workflow/organisation/handOverRequests';
export { listWatchers } from './store/watchers';
export { findMembers } from './store/organisation';
export { createType } from './types/saveType';
export { findStuckIds } from './store/stuck';
