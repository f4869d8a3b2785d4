export { DraftAttachments } from './DraftAttachments';
export { draftsSaga } from './draftsSaga';
export { DraftStatus } from './DraftStatus';
export {
  draftActions,
  draftsSlice,
  selectDraft,
  selectHasDraft,
  type Draft,
  type DraftsState,
} from './slice';
export { useDraft } from './useDraft';
export { draftsFeature } from './feature';
