import { createTransport, type NodemailerError } from 'nodemailer';
import { encodeWord } from 'nodemailer/lib/mime-funcs';

import type { Language } from '@locales/languages';

import type { Context } from '../context';
import type { JobRow } from '../db/tables';
import { type Job, JobError } from '../jobs/Job';
import type { Email } from './Email';
import { renderEmail, toOneLine } from './renderEmail';

const AUTHENTICATION_REQUIRED = 530;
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
  isEnabled: ({ smtpUrl }) => smtpUrl !== undefined,
};

export function readMailPayload({ payload }: Pick<JobRow, 'payload'>): MailPayload {
  return JSON.parse(payload) as MailPayload;
}

async function sendMail(
  { settings, origin, secrets }: Context,
  job: JobRow,
  signal: AbortSignal,
): Promise<void> {
  const { recipient, subject, language, sealedEmail } = readMailPayload(job);
  const { hostname } = new URL(origin);
  const domain = /^[\d.]+$|^\[/.test(hostname) ? 'localhost' : hostname;

  const transport = createTransport({
    url: settings.smtpUrl,
    connectionTimeout: 20_000,
    greetingTimeout: 20_000,
    socketTimeout: 60_000,
    // A server that hangs would never close its side, and so hold up a shutdown.
    socketCloseTimeout: 0,
  });

  try {
    const email = JSON.parse(secrets.open(sealedEmail, `mail:${job.id}`)) as Email;

    await transport.sendMail({
      from: settings.mailFrom ?? { name: 'Countersign', address: `countersign@${domain}` },
      // As an object, so that it is never read as a list of addresses.
      to: { name: '', address: recipient },
      subject: encodeSubject(subject),
      // The same on every try, so that a mailbox can drop a second copy.
      messageId: `<${job.id}@${domain}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      ...renderEmail(email, language, origin),
      signal,
    });
  } catch (error) {
    throw toJobError(error as NodemailerError);
  } finally {
    // With `pool=true` in the URL, the connection would stay open.
    transport.close();
  }
}

/** nodemailer leaves ASCII alone, so a title that looks like an encoded word would be decoded. */
function encodeSubject(subject: string): string {
  return subject.includes('=?') ? encodeWord(subject, 'B', ENCODED_WORD_LENGTH) : subject;
}

/**
 * Only a rejection of this particular email is permanent. A wrong password or sender can be fixed.
 */
function toJobError({ message, command = '', responseCode = 0 }: NodemailerError): JobError {
  const isPermanent =
    ['RCPT TO', 'DATA'].includes(command) &&
    responseCode >= 500 &&
    responseCode !== AUTHENTICATION_REQUIRED;

  return new JobError(toOneLine(message), isPermanent);
}
