export { StoredFileRow } from './StoredFileRow';
