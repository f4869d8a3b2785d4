export { filingSaga } from './filingSaga';
export { filingActions, filingSlice } from './filingSlice';
