import AxeBuilder from '@axe-core/playwright';

import {
  blockLiveUpdates,
  fillOrder,
  heading,
  holdResponses,
  LIST_WITHOUT_DATA,
  sidebar,
  signInModal,
  spinner,
  submitOrder,
} from '../support/actions';
import { expect, test } from '../support/test';

// The exact timing is tested with a manual clock, in spinnerSaga.test.ts.

test('a slow call shows the spinner until its response arrives', async ({ page, openAs }) => {
  const list = await holdResponses(page, /\/api\/requests\?/);
  await openAs('requester', LIST_WITHOUT_DATA);
  await expect(spinner(page)).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  list.release();
  await expect(page.getByText('No requests yet')).toBeVisible();
  await expect(spinner(page)).toBeHidden();
});

test('the spinner hides when a slow page is left and the next call fails', async ({
  page,
  openAs,
}) => {
  await holdResponses(page, /view=mine/);
  await page.route(/view=processed/, (route) => route.fulfill({ status: 500 }));
  await openAs('approver', LIST_WITHOUT_DATA);
  await expect(spinner(page)).toBeVisible();

  await sidebar(page).getByRole('link', { name: 'Processed' }).click();
  await expect(heading(page, 'Processed')).toBeVisible();
  await expect(page.getByRole('alert')).toBeVisible();
  await expect(spinner(page)).toBeHidden();
});

test('a call that waits at the gate shows no spinner', async ({ page, server, openAs }) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Desk');
  await server.expireSessions();

  const filing = await holdResponses(page, '/api/requests');
  await submitOrder(page);
  await expect(spinner(page)).toBeVisible();
  filing.release();

  await expect(signInModal(page)).toBeVisible();
  await expect(page.locator('[role=progressbar]')).toHaveCount(0);
});
