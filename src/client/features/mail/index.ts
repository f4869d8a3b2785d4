export { mailFeature } from './feature';
export { MailWarning } from './MailWarning';
