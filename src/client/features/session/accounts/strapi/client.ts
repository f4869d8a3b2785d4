export { changePassword } from './changePassword';
export { beginProviderSignIn, finishProviderSignIn } from './providerSignIn';
export { strapiAccounts } from './strapiAccounts';
