export { loadingFeature } from './feature';
export { LazyPage } from './LazyPage';
export { LazyPart } from './LazyPart';
export { noticeRaised } from './notices/slice';
export { selectIsBusy } from './slice';
export { preloadChunk } from './useChunk';
