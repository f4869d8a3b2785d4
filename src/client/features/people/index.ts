export { personField } from './personField';
