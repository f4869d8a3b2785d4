export { liveSaga } from './liveSaga';
export { liveFeature } from './feature';
