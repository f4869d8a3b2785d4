import { holdResponses } from '../support/actions';
import { expect, test } from '../support/test';

test('a prefetched request opens with no call, and never as it was before a decision', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');
  const { id } = (await requester.fileRequest({ title: 'Desk' })).body;
  const path = `/api/requests/${id}`;
  const fetched = (status: string) =>
    page.waitForResponse(
      async (response) =>
        response.url().endsWith(path) && (await response.json()).status === status,
    );

  await Promise.all([page.waitForResponse(/api\/events/), openAs('requester', '/requests')]);
  await expect(async () => {
    await page.getByRole('heading', { level: 1 }).hover();
    await Promise.all([
      page.waitForResponse(`**${path}`, { timeout: 1000 }),
      page.getByRole('link', { name: 'Desk' }).hover(),
    ]);
  }).toPass();
  await Promise.all([
    fetched('rejected'),
    (await server.signIn('approver')).post(`${path}/decisions`, { decision: 'reject', version: 1 }),
  ]);

  await holdResponses(page, new RegExp(`${path}$`));
  await page.getByRole('link', { name: 'Desk' }).click();
  await expect(page.getByRole('heading', { name: 'Desk' })).toBeVisible();
  await expect(page.getByText('Rejected').first()).toBeVisible();
  await expect(page.getByRole('button', { name: 'Withdraw' })).toHaveCount(0);
});
