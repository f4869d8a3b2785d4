export { adminFeature } from './feature';
export { MailWarning } from './mail/MailWarning';
export { usePermissionTexts } from './roles/usePermissionTexts';
