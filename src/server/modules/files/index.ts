export { addFile, findOwnFiles, toStoredFile } from './files';
export type { FileUsage } from './fileUsage';
export { filesModule } from './module';
export { describeContent } from './previews/describeContent';
export type { FileRow } from './tables';
