export { authFeature } from './feature';
export { newPasswordField } from './passwords/newPasswordField';
export { useLinking } from './providers/useLinking';
