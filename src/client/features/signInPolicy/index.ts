export { signInPolicyFeature } from './feature';
