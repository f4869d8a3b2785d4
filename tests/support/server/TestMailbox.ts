import { type ReceivedMail, FakeSmtpServer } from '@mocks/mail/FakeSmtpServer';

import { eventually } from '../eventually';

/** For Jest and Playwright: `start()` it, and pass its `url` to the server as `SMTP_URL`. */
export class TestMailbox extends FakeSmtpServer {
  protected override readonly mailsKept = Infinity;
  private readonly taken = new Set<ReceivedMail>();

  /** The oldest matching mail that no earlier call has returned. */
  async waitForMail(to: string, subject = /(?:)/): Promise<ReceivedMail> {
    const mail = await eventually(`a mail to ${to} that matches ${subject}`, () =>
      this.mails.find(
        (each) => !this.taken.has(each) && each.to.includes(to) && subject.test(each.subject),
      ),
    );

    this.taken.add(mail);

    return mail;
  }
}
