export { withAccounts } from './withAccounts';
