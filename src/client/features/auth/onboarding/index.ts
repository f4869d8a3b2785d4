export { entrySlice } from './slice';
