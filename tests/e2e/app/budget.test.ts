import { heading, holdResponses, sidebar } from '../support/actions';
import { expect, test } from '../support/test';

const BUDGET_BYTES = 200_000;

test(
  'a cold list page needs no call, and at most 200 KB of script in brotli',
  { tag: '@smoke' },
  async ({ page, server, openAs }) => {
    await (await server.signIn('requester')).fileRequest({ title: 'First row' });

    const html = (await (await server.signIn('requester')).get<string>('/requests')).body;
    const isNamed = ({ pathname }: URL) =>
      html.includes(`"${pathname}"`) || pathname.includes('react-dom');

    // The first row must render with only React DOM and the scripts that the HTML lists.
    await page.route(
      (url) => /^\/(api|assets)\//.test(url.pathname) && !isNamed(url),
      (route) => route.abort(),
    );
    await openAs('requester', '/requests');
    await expect(page.getByRole('row', { name: 'First row' })).toContainText('Purchase order');
    // The count is that of the working page. A prerendered one has its controls disabled.
    await expect(page.getByLabel('Search')).toBeEnabled();

    const bytes = await page.evaluate(() =>
      (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
        .filter(({ name }) => name.endsWith('.js'))
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    );

    console.log(`Script for the working page: ${bytes} bytes`);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
  },
);

test('the Pending page also arrives with its rows, and hovering over a link prefetches its page', async ({
  page,
  server,
  openAs,
}) => {
  await (await server.signIn('requester')).fileRequest({ title: 'First row' });
  await holdResponses(page, /\/api\/requests\?/);

  await Promise.all([page.waitForRequest(/overlays/), openAs('approver', '/approvals/pending')]);
  await expect(page.getByRole('link', { name: 'First row' })).toBeVisible();

  const link = sidebar(page).getByRole('link', { name: 'Files' });

  await Promise.all([page.waitForRequest(/assets\/\d+\./), link.hover()]);
  await link.click();
  await expect(heading(page, 'Files')).toBeVisible();
});
