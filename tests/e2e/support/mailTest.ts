import { TestMailbox } from '@tests/support/server/TestMailbox';

import { test } from './test';

/** A test whose server sends mail to a real SMTP server, the `mailbox`. */
export const mailTest = test.extend<{ mailbox: TestMailbox }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async mailbox({}, use) {
    const mailbox = await new TestMailbox().start();

    await use(mailbox);
    await mailbox.stop();
  },
  settings: ({ mailbox }, use) => use({ SMTP_URL: mailbox.url }),
});
