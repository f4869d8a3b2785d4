export { redirectSaga } from './redirectSaga';
export { redirectSlice, selectTarget } from './slice';
export { redirectFeature } from './feature';
