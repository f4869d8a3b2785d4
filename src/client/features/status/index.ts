export { statusFeature } from './feature';
