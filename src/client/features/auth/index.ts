export { authFeature } from './feature';
export { newPasswordField } from './passwords/newPasswordField';
export { useLinking } from './providers/useLinking';
export type { ConnectResult } from './providers/connectSaga';
export {
  confirmRegistrationSaga,
  invitationSaga,
  resetPasswordSaga,
  setupSaga,
} from './onboarding/followLinkSaga';
export { connectSaga } from './providers/connectSaga';
export { forgotPasswordSaga, registerSaga } from './onboarding/requestLinkSaga';
export { startFlowSaga, startLinkFlow } from './providers/startFlowSaga';
export { formFailed, linkAccepted, linkMailed, linkRefused, passwordSet } from './onboarding/slice';
export { providerChosen } from './providers/actions';
