import type { NodemailerError } from 'nodemailer';
import { encodeWord } from 'nodemailer/lib/mime-funcs';

import type { Language } from '@locales/languages';

import type { Context } from '../context';
import type { JobRow } from '../db/tables';
import { type Job, JobError } from '../jobs/Job';
import { classifySmtpError } from './classifySmtpError';
import type { Email } from './Email';
import { renderEmail, toOneLine } from './renderEmail';
import { mailDomainOf, withTransport } from './withTransport';

const ENCODED_WORD_LENGTH = 52;

export interface MailPayload {
  recipient: string;
  subject: string;
  language: Language;
  /** Encrypted, as it may hold a link that opens an account. */
  sealedEmail: string;
}

export const sendMailJob: Job = {
  name: 'mail.send',
  run: sendMail,
  // One email that hangs does not block the others.
  concurrency: 3,
  // Keep retrying through any outage of the SMTP server.
  maxAttempts: Infinity,
  perMinute: ({ mailPerMinute }) => mailPerMinute,
  isEnabled: ({ smtpUrl }) => smtpUrl !== undefined,
};

export function readMailPayload({ payload }: Pick<JobRow, 'payload'>): MailPayload {
  return JSON.parse(payload) as MailPayload;
}

async function sendMail(context: Context, job: JobRow, signal: AbortSignal): Promise<void> {
  const { settings, origin, secrets } = context;
  const { recipient, subject, language, sealedEmail } = readMailPayload(job);
  const domain = mailDomainOf(context);
  const email = JSON.parse(secrets.open(sealedEmail, `mail:${job.id}`)) as Email;

  await withTransport(context, (transport) =>
    transport.sendMail({
      from: settings.mailFrom ?? { name: 'Countersign', address: `countersign@${domain}` },
      // As an object, so that it is never read as a list of addresses.
      to: { name: '', address: recipient },
      subject: encodeSubject(subject),
      // The same on every try, so that a mailbox can drop a second copy.
      messageId: `<${job.id}@${domain}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      ...renderEmail(email, language, origin),
      signal,
    }),
  ).catch((error: NodemailerError) => {
    throw new JobError(toOneLine(error.message), classifySmtpError(error));
  });
}

/** nodemailer leaves ASCII alone, so a title that looks like an encoded word would be decoded. */
function encodeSubject(subject: string): string {
  return subject.includes('=?') ? encodeWord(subject, 'B', ENCODED_WORD_LENGTH) : subject;
}
