export { GlobalSpinner } from './GlobalSpinner';
export { LazyPage } from './LazyPage';
export { LazyPart } from './LazyPart';
export { NoticeBar } from './notices/NoticeBar';
export { noticeRaised, noticesSlice } from './notices/slice';
export { loadingSlice, selectIsBusy } from './slice';
export { spinnerSaga } from './spinnerSaga';
export { staleBuildSaga } from './staleBuildSaga';
export { preloadChunk, type LoadChunk } from './useChunk';
