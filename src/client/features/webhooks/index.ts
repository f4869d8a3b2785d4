export { webhooksFeature } from './feature';
export { WebhookWarning } from './WebhookWarning';
