import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  heading: 'Mail',
  isSetUp: 'An SMTP server is set. Mail stays here until that server has taken it.',
  notSetUp:
    'No mail is sent, so nobody is told when a request needs them. Set SMTP_URL and restart the server.',
  goesToInbox: 'Mail goes to a test inbox instead of to people.',
  openInbox: 'Open the inbox',
  sendTest: 'Send a test mail',
  queued: 'The mail to {{to}} is queued.',
  empty: 'No mail is waiting',
  emptyHint: 'Mail that is delayed or refused is listed here, with the reason.',
  unsent: 'Unsent mail',
  subject: 'Subject',
  to: 'To',
  written: 'Written',
  status: 'Status',
  action: 'Action',
  waiting: 'Waiting',
  failed: 'Refused',
  retry: 'Retry now',
  lastError_one: 'Tried once: {{error}}',
  lastError_other: 'Tried {{count, number}} times: {{error}}',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
