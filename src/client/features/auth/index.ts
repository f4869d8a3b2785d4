export { onboardingSlice } from './onboarding/slice';
export { newPasswordField } from './passwords/newPasswordField';
export { ProviderButtons } from './providers/ProviderButtons';
export { useLinking } from './providers/useLinking';
export { authFeature } from './feature';
