import { expect, test } from './support/test';

const BUDGET_BYTES = 195_000;

test('a cold list page needs at most 195 KB of script in brotli', async ({
  page,
  server,
  openAs,
}) => {
  await (await server.signIn('requester')).fileRequest({ title: 'First row' });

  // Whatever the page asks for later, the first row must come without it.
  await page.route(/assets\/overlays/, (route) => route.abort());
  await openAs('requester', '/requests');
  await expect(page.getByRole('link', { name: 'First row' })).toBeVisible();

  const bytes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );

  console.log(`Script for the first row: ${bytes} bytes`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
});
