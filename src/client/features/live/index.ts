export { liveSaga } from './liveSaga';
