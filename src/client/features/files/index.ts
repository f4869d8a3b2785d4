export { filesFeature } from './feature';
export { DownloadAction } from './FileActions';
export { LibraryPicker } from './LibraryPicker';
export { type ShownFile } from './shownFile';
export { StoredFileRow } from './StoredFileRow';
export { DraftAttachments } from './DraftAttachments';
export { filesApi } from './api';
