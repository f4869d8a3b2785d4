export { MailWarning } from './MailWarning';
