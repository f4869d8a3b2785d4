export { FileIntake } from './FileIntake';
export {
  isUnderWay,
  selectUploadsFor,
  uploadActions,
  uploadsSlice,
  type WithUploads,
} from './slice';
export { uploadFiles } from './uploadFiles';
export { UploadRows } from './UploadRows';
export { uploadsSaga } from './uploadsSaga';
export { UploadTray } from './UploadTray';
