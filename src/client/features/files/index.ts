export { filesFeature } from './feature';
export { DownloadAction } from './FileActions';
export { StoredFileRow } from './StoredFileRow';
export { DraftAttachments } from './DraftAttachments';
