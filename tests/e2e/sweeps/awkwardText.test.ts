import type { Page } from '@playwright/test';

import { actOn, defineType } from '@tests/support/server/approvalFixture';

import { addUser } from '../../support/server/addUser';
import { pagePaths } from '../support/pagePaths';
import { expect, test } from '../support/test';

/** Sample text: right-to-left around a Latin word, with markup and an override that never ends. */
const AWKWARD = 'نحتاج Acme <b>للمكتب\u202E';

/** The texts in which the sample could reorder its neighbours, or be reordered. */
function findUnisolated(page: Page) {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const isLoose = (text: string) =>
      /[\u0600-\u06FF]{3}|\u202E/.test(text.replace(/\u2068[^\u202E\u2069]*\u2069/g, ''));
    const found = isLoose(document.title) ? [document.title] : [];

    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode as Text;
      const isWrong = parentElement.closest('bdi') ? data.includes('\u202E') : isLoose(data);

      if (isWrong && !parentElement.closest('script, textarea')) {
        found.push(parentElement.outerHTML.slice(0, 200));
      }
    }

    return found;
  });
}

test('every page shows awkward text as it was written', async ({ page, server, openAs }) => {
  test.setTimeout(180_000);
  await addUser(server, { username: 'one', name: AWKWARD, role: 'admin' });
  await addUser(server, { username: 'two', name: AWKWARD, role: 'admin' });

  const [one, two] = [await server.signIn('one'), await server.signIn('two')];

  await one.post('/api/roles', { name: AWKWARD, permissions: [] });
  await one.post('/api/groups', { name: AWKWARD, memberIds: [] });
  await one.post('/api/request-types', {
    definition: defineType({
      name: AWKWARD,
      fields: [
        { name: 'note', label: AWKWARD, kind: 'text', required: false },
        { name: 'lines', label: `${AWKWARD} 2`, kind: 'lineItems', required: false },
      ],
      steps: [{ name: AWKWARD, roles: ['admin'], userIds: [] }],
    }),
  });

  const [request] = await Promise.all(
    [one, two].map(async (client) => {
      const fileIds = [(await client.upload(`${AWKWARD}fdp.exe`, 'sample')).body.id];
      const fields = { note: AWKWARD, lines: [{ item: AWKWARD, quantity: '1', unitPrice: '5' }] };

      return (
        await client.post('/api/requests', {
          type: 'expense',
          title: AWKWARD,
          description: AWKWARD,
          fields,
          fileIds,
        })
      ).body;
    }),
  );

  await actOn(two, request, 'decisions', { decision: 'return', comment: AWKWARD });
  await openAs('one', `/requests/${request.id}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('نحتاج Acme <b>للمكتب');

  const underway = new Set<object>();

  page.on('request', (call) => call.url().includes('/api/events') || underway.add(call));
  page.on('requestfinished', (call) => underway.delete(call));
  page.on('requestfailed', (call) => underway.delete(call));

  for (const pattern of [...pagePaths(), '/requests?q=fdp']) {
    underway.clear();
    await page.goto(pattern.replace(':id', request.id).replace(/:\w+/, 'expense'));
    await expect(page.locator('h1').first()).toBeAttached();
    await expect.poll(() => underway.size).toBe(0);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    expect.soft(await findUnisolated(page), pattern).toEqual([]);
  }
});
