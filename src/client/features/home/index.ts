export { homeFeature } from './feature';
export { homeApi } from './api';
