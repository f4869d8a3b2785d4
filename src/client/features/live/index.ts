export { liveFeature } from './feature';
