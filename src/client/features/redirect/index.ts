export { redirectSaga } from './redirectSaga';
export { redirectSlice } from './slice';
