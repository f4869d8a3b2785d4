export { authFeature } from './feature';
export { newPasswordField } from './passwords/newPasswordField';
export { startLinkFlow } from './providers/startFlowSaga';
