export { requestTypesFeature } from './feature';
