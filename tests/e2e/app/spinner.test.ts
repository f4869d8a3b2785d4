import AxeBuilder from '@axe-core/playwright';

import { holdResponses, LIST_WITHOUT_DATA, spinner } from '../support/actions';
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
