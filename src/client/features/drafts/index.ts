export { draftsFeature } from './feature';
export { useChosenKey } from './form/useChosenKey';
export { useDraft, type DraftOptions } from './form/useDraft';
export {
  draftActions,
  selectDraft,
  selectHasDraft,
  type Draft,
  type DraftsState,
  selectHasUnsentDrafts,
  type WithDrafts,
} from './slice';
export type { PendingUpload } from './attachments/selectors';
export { selectPendingUploads } from './attachments/selectors';
export { needsPrefill, toPrefill } from './form/prefill';
export { draftListSaga, listDrafts } from './list/draftListSaga';
export { DraftStorage, createDraftStorage } from './DraftStorage';
export { formOf } from './list/formOf';
export { changedNames } from './merge';
