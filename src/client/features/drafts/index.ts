export { draftsFeature } from './feature';
export { useDraft, useChosenKey, type DraftOptions } from './form/useDraft';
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
