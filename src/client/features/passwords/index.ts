export { newPasswordField } from './newPasswordField';
