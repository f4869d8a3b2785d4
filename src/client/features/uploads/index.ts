export { FileDropZone } from './dropZone/FileDropZone';
export { uploadsFeature } from './feature';
export {
  uploadActions,
  type WithUploads,
  selectUploads,
  type Upload,
  hasUnsentFiles,
} from './slice';
export { UploadRows } from './tray/UploadRows';
export { useThrottled } from './tray/useThrottled';
export type { UploadRecord } from './uploadRecord';
