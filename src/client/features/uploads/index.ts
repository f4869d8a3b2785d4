export { FileDropZone } from './dropZone/FileDropZone';
export { uploadsFeature } from './feature';
export {
  isInProgress,
  selectUploadsFor,
  uploadActions,
  type UploadsState,
  type WithUploads,
} from './slice';
export { UploadRows } from './tray/UploadRows';
export { uploadFiles } from './uploadFiles';
