import { expect, test } from '../support/test';

test('a review moves on while a decision is sent, and a failure keeps its comment across a reload', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');
  const pane = page.getByRole('dialog', { name: 'Review' });
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));

  await requester.fileRequest({ title: 'Lamp' });

  const desk = (await requester.fileRequest({ title: 'Desk' })).body;

  await page.route(
    `**/api/requests/${desk.id}/decisions`,
    (route) => released.then(() => route.continue()),
    { times: 1 },
  );
  await openAs('approver', '/approvals/pending');
  await page.getByRole('button', { name: 'Review one by one' }).click();
  await pane.getByLabel('Comment', { exact: true }).fill('Within budget');
  await pane.getByRole('button', { name: 'Approve', exact: true }).click();
  await expect(pane.getByRole('heading', { name: 'Lamp' })).toBeFocused();
  await expect(page.getByText('You approved')).toBeHidden();

  // Closing the tab and signing out both ask first.
  const asked = page.waitForEvent('dialog');

  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Account menu' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page
    .getByRole('dialog', { name: 'Sign out with an unsaved decision?' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await page.getByRole('button', { name: 'Review Lamp' }).click();

  // The author's edit overtakes the decision.
  await requester.put(`/api/requests/${desk.id}`, { title: 'Desk', amount: '9', version: 1 });
  release();
  await expect(pane.getByRole('alert')).toContainText(/#2.*Desk.*was not saved.*has changed/);
  await pane.getByRole('button', { name: 'Open #2' }).click();
  await expect(pane.getByRole('heading', { name: 'Desk' })).toBeFocused();

  await page.reload();
  await expect(pane.getByLabel('Comment', { exact: true })).toHaveValue('Within budget');
  await pane.getByRole('button', { name: 'Approve', exact: true }).click();
  await expect(page.getByText('You approved request #2.')).toBeVisible();
  expect((await requester.get(`/api/requests/${desk.id}`)).body.timeline).toMatchObject([
    { kind: 'filed' },
    { kind: 'resubmitted' },
    { kind: 'approved', comment: 'Within budget' },
  ]);
});
