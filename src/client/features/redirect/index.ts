export { redirectFeature } from './feature';
export { selectTarget } from './slice';
