import { holdAnswers } from './support/actions';
import { expect, test } from './support/test';

const BUDGET_BYTES = 195_000;

test('a cold list page needs at most 195 KB of script in brotli', async ({
  page,
  server,
  openAs,
}) => {
  await (await server.signIn('requester')).fileRequest({ title: 'First row' });

  const list = await holdAnswers(page, /view=mine/);
  await openAs('requester', '/requests');
  await list.held;

  const bytes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );

  // Whatever script the page asks for from here on, the first row must come without it.
  await page.route(/\.js$/, (route) => route.abort());
  list.release();
  await expect(page.getByRole('link', { name: 'First row' })).toBeVisible();

  console.log(`Script for the first row: ${bytes} bytes`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
});
