import { expect, test } from '../support/test';

test('the API page shows every route to anyone, and contacts no other host', async ({
  page,
  request,
  baseURL,
}) => {
  const { paths, webhooks } = await (await request.get('/api/openapi.json')).json();
  const origins = new Set();
  const errors = [];

  page.on('request', (call) => origins.add(new URL(call.url()).origin));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto('/api/docs');

  await expect(page.locator('.opblock')).toHaveCount(
    Object.values({ ...paths, ...webhooks }).flatMap((operations) => Object.keys(operations))
      .length,
  );
  await page
    .getByRole('button', { name: /^post.*requests.*decisions/i })
    .last()
    .click();
  await expect(page.getByText('"approve"').first()).toBeVisible();

  expect([...origins]).toEqual([baseURL]);
  expect(errors).toEqual([]);
});
