export { loadingFeature } from './feature';
export { LazyPage } from './LazyPage';
export { LazyPart, Panels } from './LazyPart';
export { pageClosed } from './pageSaga';
export { announce, noticeRaised } from './notices/slice';
export { selectIsBusy, type WithLoading, chunkMissing, selectIsWriting } from './slice';
export { loadChunk } from './useChunk';
export { waitForFirstScreen } from './spinnerSaga';
