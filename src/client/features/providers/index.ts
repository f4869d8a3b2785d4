export { providersFeature } from './feature';
