import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

import type { Page } from '@playwright/test';

import { copyWithPseudoLocale, pseudo, PSEUDO_LANGUAGE } from '@tests/support/pseudoLocale';
import { addUser } from '@tests/support/server/addUser';

import { pagePaths } from '../support/pagePaths';
import { expect, test as base } from '../support/test';

/** Text that is the same in every language. The test's own data has no Latin letters. */
const NOT_TRANSLATED = [
  // The import's sample file, and the names of this test's own devices.
  /^email,name,role,manager,groups\n.*\n.*$/g,
  /^(Chrome · \w+|node)$/g,
  // Keys, time zones, products, and the original text beside a field for its translation.
  /^(purchase|work)-order$/g,
  /^[A-Z][a-z]+(\/[\w-]+)+$/g,
  /^(OpenID Connect|OAuth 2|GitHub|Google|Facebook|Microsoft Entra)$/g,
  /^“[^”]+”(?= îñ )/g,
  /\S+@example\.com/g,
  /https?:\S+/g,
  /\b(Countersign|English|[A-Z]{3}|[KMGT]iB|B)\b/g,
];

const test = base.extend({
  dist: [
    async ({ browserName: _ }, use) => {
      const copy = copyWithPseudoLocale('browser');

      await promisify(execFile)(process.execPath, [require.resolve('webpack/bin/webpack.js')], {
        cwd: copy,
      });
      await use(path.join(copy, 'dist'));
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  serverOptions: ({ dist }, use) =>
    use({ entry: path.join(dist, 'server/countersign.mjs'), accounts: false }),

  async server({ server }, use) {
    await addUser(server, { username: '1', name: 'Ада', role: 'admin' });
    await addUser(server, { username: '2', name: 'Ян' });
    await use(server);
  },
});

// In order and in one worker, so that the copy is built once.
test.describe.configure({ mode: 'default', timeout: 180_000 });
test.use({ locale: PSEUDO_LANGUAGE });

async function expectTranslated(page: Page, name: string) {
  await expect(page.locator('h1').first()).toBeAttached();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);

  async function findUntranslated() {
    const texts = await page.evaluate(() => [
      document.title,
      ...[...document.querySelectorAll('body *:not(script, style, noscript, textarea)')].flatMap(
        (element) => [
          ...['aria-label', 'title', 'placeholder', 'alt'].map((each) =>
            element.getAttribute(each),
          ),
          ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : null)),
        ],
      ),
    ]);

    return [...new Set(texts)].filter((text) =>
      /[a-z]{2}/i.test(NOT_TRANSLATED.reduce((rest, each) => rest.replace(each, ''), text ?? '')),
    );
  }

  // A lazy part's texts load shortly after its code.
  await expect
    .configure({ soft: true })
    .poll(findUntranslated, { message: name, timeout: 3000 })
    .toEqual([]);

  if (process.env.SCREENSHOTS) {
    await page.screenshot({
      path: path.join(process.env.SCREENSHOTS, `pseudo-${name.replace(/\W+/g, '-')}.png`),
    });
  }
}

test('a browser set to the new language gets it, and can choose among three languages', async ({
  page,
}) => {
  await page.goto('/login');
  await expect(page.locator('html')).toHaveAttribute('lang', PSEUDO_LANGUAGE);

  const choice = page.getByRole('combobox', { name: pseudo('Language') });

  await expect(choice.getByRole('option')).toContainText(['English', pseudo('Pseudo'), '简体中文']);
  await choice.selectOption('zh');
  await expect(page.getByRole('button', { name: '登录', exact: true })).toBeVisible();
});

test('no signed-out page has untranslated text', async ({ dist, page }) => {
  for (const pattern of pagePaths(dist)) {
    await page.goto(pattern.replace(/:\w+/, '0'));
    await expectTranslated(page, `signed out ${pattern}`);
  }
});

test('no signed-in page has untranslated text', async ({ dist, page, server, openAs }) => {
  const requester = await server.signIn('2');
  const admin = await server.signIn('1');
  const { id } = (await admin.fileRequest({ title: 'Стол', amount: '5000' })).body;

  await admin.upload('Смета', 'Смета');
  await requester.fileRequest({ title: 'Лампа' });
  await requester.fileRequest({ title: 'Стул' });

  // A decision puts a step's name in the audit log.
  const decided = (await requester.fileRequest({ title: 'Шкаф' })).body;

  await admin.post(`/api/requests/${decided.id}/decisions`, { decision: 'approve', version: 1 });

  await openAs('1', '/approvals/pending');
  // The only admin's own request is stuck, so it is listed too.
  await expect(page.getByText(pseudo('3 results²'))).toBeVisible();

  await page.getByRole('button', { name: pseudo('Account menu') }).click();
  await expect(page.getByRole('menuitem', { name: /English|简体中文/ })).toHaveCount(2);
  await expectTranslated(page, 'account menu');

  expect(pagePaths(dist)).toContain('/requests/:id');

  for (const pattern of [...pagePaths(dist), '/nowhere']) {
    await page.goto(pattern.replace(':id', id).replace(':key', 'work-order').replace(/:\w+/, '0'));
    await expectTranslated(page, pattern);
  }
});
