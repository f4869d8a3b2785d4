export { mailFeature } from './feature';
