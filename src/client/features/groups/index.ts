export { groupsFeature } from './feature';
export { useGroupOptions } from './api';
