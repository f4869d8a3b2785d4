export { usersFeature } from './feature';
