import { createTransport, type NodemailerError } from 'nodemailer';
import { encodeWord } from 'nodemailer/lib/mime-funcs';

import type { SecretBox } from '../crypto/SecretBox';
import type { OutboxRow } from '../db/tables';
import type { Letter } from './Email';
import { renderEmail, toOneLine } from './renderEmail';

const AUTHENTICATION_REQUIRED = 530;
const ENCODED_WORD_LENGTH = 52;
const REASON_LENGTH = 500;

export interface Refusal {
  reason: string;
  isPermanent: boolean;
}

/** Gives nothing if the server took the mail. */
export type SendMail = (mail: OutboxRow, signal: AbortSignal) => Promise<Refusal | undefined>;

interface SmtpOptions {
  url: string;
  from: string | undefined;
  /** Where links lead. */
  origin: string;
  secrets: SecretBox;
}

export function connectSmtp({ url, from, origin, secrets }: SmtpOptions): SendMail {
  const { hostname } = new URL(origin);
  const domain = /^[\d.]+$|^\[/.test(hostname) ? 'localhost' : hostname;

  const transport = createTransport({
    url,
    connectionTimeout: 20_000,
    greetingTimeout: 20_000,
    socketTimeout: 60_000,
    // A server that hangs would never close its side, and so hold up a shutdown.
    socketCloseTimeout: 0,
  });

  return async (mail, signal) => {
    try {
      const letter = JSON.parse(secrets.open(mail.letter, `mail:${mail.id}`)) as Letter;

      await transport.sendMail({
        from: from ?? { name: 'Countersign', address: `countersign@${domain}` },
        // As an object, so that it is never read as a list of addresses.
        to: { name: '', address: mail.recipient },
        subject: encodeSubject(mail.subject),
        // The same on every try, so that a mailbox can drop a second copy.
        messageId: `<${mail.id}@${domain}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
        ...renderEmail(letter, mail.language, origin),
        signal,
      });

      return undefined;
    } catch (error) {
      return toRefusal(error as NodemailerError);
    }
  };
}

/** nodemailer leaves ASCII alone, so a title that looks like an encoded word would be decoded. */
function encodeSubject(subject: string): string {
  return subject.includes('=?') ? encodeWord(subject, 'B', ENCODED_WORD_LENGTH) : subject;
}

/** Only a refusal of this very mail is for good. A wrong password or sender can be mended. */
function toRefusal({ message, command = '', responseCode = 0 }: NodemailerError): Refusal {
  return {
    reason: toOneLine(message).slice(0, REASON_LENGTH).toWellFormed(),
    isPermanent:
      ['RCPT TO', 'DATA'].includes(command) &&
      responseCode >= 500 &&
      responseCode !== AUTHENTICATION_REQUIRED,
  };
}
