import { once } from 'node:events';
import type { AddressInfo } from 'node:net';

import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import type { SMTPServerOptions } from 'smtp-server';

export interface ReceivedMail {
  /** The envelope recipients, which may differ from the headers. */
  to: string[];
  from: string;
  subject: string;
  text: string;
  html: string;
  headerNames: string[];
  /** The mail's link, which is its last line. */
  link: string;
  at: Date;
}

/** A real SMTP server on loopback that stores the mail it receives and relays nothing. */
export class FakeSmtpServer {
  readonly mails: ReceivedMail[] = [];
  /** An SMTP code to reject every recipient with, or `hang` to never reply. */
  fault: number | 'hang' | undefined;
  /** The number of recipients seen, accepted or not. */
  offers = 0;

  /** So that a demo that is left running does not grow. */
  protected readonly mailsKept: number = 2000;
  private port = 0;
  private server: SMTPServer | undefined;

  constructor(private readonly onMail?: () => void) {}

  get url(): string {
    return `smtp://127.0.0.1:${this.port}`;
  }

  /** A restart keeps the port. `options` can add TLS, a sign-in, or other replies. */
  async start(options: SMTPServerOptions = {}): Promise<this> {
    const server = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 1,
      onRcptTo: (_address, _session, callback) => this.checkRecipient(callback),
      onData: (stream, { envelope }, callback) => {
        const to = envelope.rcptTo.map(({ address }) => address);

        simpleParser(stream)
          .then((parsed) => this.keep(to, parsed))
          .then(() => callback(), callback);
      },
      ...options,
    });

    // A killed sender resets its connection, which is safe to ignore.
    server.on('error', () => undefined);

    const listener = server.listen(this.port, '127.0.0.1');

    await once(listener, 'listening');
    this.port = (listener.address() as AddressInfo).port;
    this.server = server;

    return this;
  }

  async stop(): Promise<void> {
    const { server } = this;

    this.server = undefined;
    await new Promise<void>((resolve) => (server ? server.close(() => resolve()) : resolve()));
  }

  private checkRecipient(callback: (error?: Error) => void): void {
    this.offers += 1;

    if (this.fault === undefined) {
      callback();
    } else if (this.fault !== 'hang') {
      callback(
        Object.assign(new Error('Refused by the fake server'), { responseCode: this.fault }),
      );
    }
  }

  private keep(to: string[], parsed: Awaited<ReturnType<typeof simpleParser>>): void {
    const text = parsed.text ?? '';

    this.mails.push({
      to,
      from: parsed.from?.text ?? '',
      subject: parsed.subject ?? '',
      text,
      html: parsed.html || '',
      headerNames: [...parsed.headers.keys()],
      link: /^https?:\S+$/.exec(text.trim().split('\n').at(-1) ?? '')?.[0] ?? '',
      at: new Date(),
    });

    this.mails.splice(0, this.mails.length - this.mailsKept);
    this.onMail?.();
  }
}
