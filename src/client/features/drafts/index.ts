export { DraftAttachments } from './DraftAttachments';
export { draftsSaga } from './draftsSaga';
export { DraftStatus } from './DraftStatus';
export { draftActions, draftsSlice, selectDraft, type Draft } from './slice';
export { useDraft } from './useDraft';
