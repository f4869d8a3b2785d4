export { GlobalSpinner } from './GlobalSpinner';
export { LazyPage } from './LazyPage';
export { LazyPart } from './LazyPart';
export { loadingSlice, selectIsBusy } from './slice';
export { spinnerSaga } from './spinnerSaga';
export { staleBuildSaga } from './staleBuildSaga';
export { preloadChunk, type LoadChunk } from './useChunk';
