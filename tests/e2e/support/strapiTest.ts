import { FakeStrapi } from '@mocks/strapi/FakeStrapi';
import { RealStrapi } from '@mocks/strapi/RealStrapi';
import type { StrapiControl } from '@mocks/strapi/StrapiControl';
import { TestMailbox } from '@tests/support/server/TestMailbox';

import { test } from './test';

const START_TIMEOUT_MS = 180_000;

/** A test whose server uses a fake Strapi, or the real one under `npm run test:strapi`. */
export const strapiTest = test.extend<object, { mailbox: TestMailbox; strapi: StrapiControl }>({
  mailbox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const mailbox = await new TestMailbox().start();

      await use(mailbox);
      await mailbox.stop();
    },
    { scope: 'worker' },
  ],

  strapi: [
    async ({ mailbox }, use) => {
      const realDir = process.env.REAL_STRAPI_DIR;
      const strapi = await (realDir
        ? new RealStrapi().start(realDir, mailbox.url)
        : new FakeStrapi().start(mailbox.url));

      await use(strapi);
      await strapi.stop();
    },
    { scope: 'worker', timeout: START_TIMEOUT_MS },
  ],

  settings: ({ strapi }, use) =>
    use({ STRAPI_URL: strapi.url, STRAPI_PROVIDERS: 'sample', STRAPI_ROLES: 'manager=approver' }),
});
