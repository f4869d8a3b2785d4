export { MailWarning } from './mail/MailWarning';
export { usePermissionName } from './roles/usePermissionName';
export { adminFeature } from './feature';
