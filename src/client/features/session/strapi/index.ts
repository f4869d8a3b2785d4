export { withStrapi } from './withStrapi';
