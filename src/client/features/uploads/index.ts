export { FilePicker } from './FilePicker';
export { uploadsSaga } from './queueSaga';
export { selectUploadsFor, uploadActions, uploadsSlice, type WithUploads } from './slice';
export { uploadFiles } from './uploadFiles';
export { UploadRow } from './UploadRow';
