export { FileDropZone } from './dropZone/FileDropZone';
export {
  isInProgress,
  selectUploadsFor,
  uploadActions,
  uploadsSlice,
  type UploadsState,
  type WithUploads,
} from './slice';
export { UploadRows } from './tray/UploadRows';
export { UploadTray } from './tray/UploadTray';
export { uploadFiles } from './uploadFiles';
export { uploadsSaga } from './uploadsSaga';
export { uploadsFeature } from './feature';
