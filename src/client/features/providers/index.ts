export { departToLink } from './departSaga';
export { ProviderButtons } from './ProviderButtons';
