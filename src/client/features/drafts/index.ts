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
export { selectPendingUploads, type PendingUpload } from './attachments/attachmentsSaga';
