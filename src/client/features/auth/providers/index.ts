export { ProviderButtons } from './ProviderButtons';
export { useLinking } from './useLinking';
