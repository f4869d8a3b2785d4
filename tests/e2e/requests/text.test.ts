import type { Locator, Page } from '@playwright/test';

import { actOn } from '@tests/support/server/approvalFixture';

import { heading } from '../support/actions';
import { expect, test } from '../support/test';

/** Does what a browser's translation does to each text, now and whenever a new one appears. */
async function translate(page: Page) {
  await page.waitForFunction(() => Object.hasOwn(Element.prototype, 'removeChild'));
  await page.evaluate(() => {
    function swap() {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const nodes: Text[] = [];

      while (walker.nextNode()) {
        nodes.push(walker.currentNode as Text);
      }

      for (const node of nodes.filter(
        ({ data, parentElement }) =>
          data.trim() && !parentElement.closest('font, script, style, textarea, option'),
      )) {
        const font = Object.assign(document.createElement('font'), { textContent: node.data });

        node.parentNode.insertBefore(font, node);
        node.parentNode.removeChild(node);
      }
    }

    swap();
    setInterval(swap, 50);
  });
}

/** How far from the left a word is drawn. */
function leftOf(text: Locator, word: string) {
  return text.evaluate((element, wanted) => {
    const range = new Range();
    const start = element.textContent.indexOf(wanted);

    range.setStart(element.firstChild, start);
    range.setEnd(element.firstChild, start + wanted.length);

    return range.getBoundingClientRect().left;
  }, word);
}

test('right-to-left text starts at the right, and a file is seen to end as it does', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');
  const description = 'نحتاج طابعة Acme للمكتب';
  const fileIds = [(await requester.upload('invoice\u202Efdp.exe', 'sample')).body.id];
  const { id } = (await requester.fileRequest({ description, fileIds })).body;

  await openAs('approver', `/requests/${id}`);

  const [text, name] = [page.getByText(description), page.getByText('invoicefdp.exe')];

  expect(await leftOf(text, 'نحتاج')).toBeGreaterThan(await leftOf(text, 'للمكتب'));
  expect(await leftOf(name, 'exe')).toBeGreaterThan(await leftOf(name, 'fdp'));
});

test('a translated page keeps its total current', async ({ page, openAs }) => {
  await openAs('requester', '/requests/new');
  await page.getByRole('button', { name: 'Add a line' }).click();
  await translate(page);
  await page.getByLabel('Quantity').fill('3');
  await page.getByLabel('Unit price').fill('45');

  await expect(page.locator('data', { hasText: 'Total' })).toHaveText('Total $135.00');
});

test('a translated request shows that it was approved', async ({ page, server, openAs }) => {
  const request = (
    await (await server.signIn('requester')).fileRequest({ title: 'Lamp', amount: '5' })
  ).body;

  await openAs('requester', `/requests/${request.id}`);
  await expect(heading(page, 'Lamp')).toBeVisible();
  await translate(page);
  await actOn(await server.signIn('approver'), request, 'decisions', { decision: 'approve' });

  await expect(page.getByText('Approved', { exact: true })).toBeVisible();
  await expect(page.getByText('Pending', { exact: true })).toBeHidden();
  await expect(heading(page, 'Lamp')).toBeVisible();
});

test('rows from a spreadsheet become lines, and the paste can be undone', async ({
  page,
  context,
  openAs,
}) => {
  const total = page.locator('data', { hasText: 'Total' });

  await context.grantPermissions(['clipboard-write']);
  await openAs('requester', '/requests/new');
  await page.getByRole('button', { name: 'Add a line' }).click();
  await page.evaluate(() =>
    navigator.clipboard.writeText('Desk\t2\t1.200,50\r\nLamp\t3\t45\r\nDiscount\t1\t(250,00)\r\n'),
  );

  for (const undo of [
    () => page.keyboard.press('ControlOrMeta+z'),
    () => page.getByRole('button', { name: 'Undo' }).click(),
  ]) {
    await page.getByLabel('Item', { exact: true }).press('ControlOrMeta+v');
    await expect(page.getByLabel('Unit price')).toHaveCount(3);
    await expect(total).toHaveText('Total $2,286.00');

    await undo();
    await expect(page.getByLabel('Item', { exact: true })).toHaveValue('');
  }
});

test('a search result shows where it matched, and the list exports as a workbook', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');

  await actOn(requester, (await requester.fileRequest({ title: 'Lamp' })).body, 'comments', {
    comment: 'With a warranty',
  });
  await openAs('requester', '/requests?q=warranty');
  await expect(page.getByRole('row', { name: 'Lamp' })).toContainText('Comment: With a warranty');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Export to Excel' }).click(),
  ]);

  expect(download.suggestedFilename()).toBe('requests-mine.xlsx');

  await page.getByRole('button', { name: 'CSV options' }).click();
  await page.getByLabel('Separator').selectOption('Semicolon');
  await expect(page.getByRole('link', { name: 'Download' })).toHaveAttribute(
    'href',
    /export\.csv\?.*q=warranty.*separator=semicolon/,
  );
});

for (const reported of ['Etc/Unknown', undefined]) {
  test(`a browser whose time zone is ${reported} uses UTC`, async ({ page, openAs }) => {
    await page.addInitScript((timeZone) => {
      const options = new Intl.DateTimeFormat().resolvedOptions();

      Intl.DateTimeFormat.prototype.resolvedOptions = () => ({ ...options, timeZone });
    }, reported);
    await openAs('admin', '/admin/audit');
    await expect(page.getByRole('row').nth(1)).toBeVisible();

    await page.goto('/requests');
    await expect(page.getByRole('link', { name: 'Export CSV' })).toHaveAttribute(
      'href',
      /timeZone=UTC/,
    );

    const [response] = await Promise.all([page.waitForResponse(/timeZone=UTC/), page.goto('/')]);

    expect(response.status()).toBe(200);
  });
}
