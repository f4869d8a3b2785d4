export { webhooksFeature } from './feature';
