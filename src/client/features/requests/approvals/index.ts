export { PendingCount } from './PendingCount';
