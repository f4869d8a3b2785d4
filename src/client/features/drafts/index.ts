export { DraftAttachments } from './DraftAttachments';
export { DraftStatus } from './DraftStatus';
export { draftsFeature } from './feature';
export { draftActions, selectDraft, selectHasDraft, type Draft, type DraftsState } from './slice';
export { useDraft } from './useDraft';
