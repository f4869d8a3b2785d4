export default {
  subject: 'The webhook to {{host}} is paused',
  lead: '{{host}} has stopped accepting deliveries. Events are kept for {{days}} days, and are sent when you resume the webhook.',
  action: 'Open the webhook',
};
