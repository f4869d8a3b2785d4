import { heading, signIn, signOut } from '../support/actions';
import { expect, test } from '../support/test';

const TARGET = '/requests?q=R%26D+50%25&status=pending#top';

test(
  'path, query and hash survive sign-in and a reload of its page, once',
  { tag: '@smoke' },
  async ({ page }) => {
    await page.goto(TARGET);
    await expect(page).toHaveURL('/login');
    await page.reload();
    await signIn(page, 'requester');

    await expect(page).toHaveURL(TARGET);
    await expect(page.getByLabel('Search')).toHaveValue('R&D 50%');

    await page.goto('/login');
    await expect(page).toHaveURL('/');
  },
);

test('the sign-in page leaves no entry in the history', async ({ page }) => {
  await page.goto('/requests');
  await signIn(page, 'requester');
  await expect(heading(page, 'My requests')).toBeVisible();

  await page.goBack();
  await expect(page).toHaveURL('about:blank');
});

for (const target of ['//evil.example', '/\\evil.example', 'javascript:alert(1)']) {
  test(`the target ${target} leads to the home page`, async ({ page }) => {
    await page.goto('/login');
    await page.evaluate(
      (url) => sessionStorage.setItem('countersign:redirect-target', JSON.stringify(url)),
      target,
    );
    await page.reload();
    await signIn(page, 'requester');

    await expect(page).toHaveURL('/');
  });
}

test('a path that looks like another host leads to the home page', async ({ page, server }) => {
  await page.goto(`${server.url}//evil.example`);
  await signIn(page, 'requester');

  await expect(page).toHaveURL('/');
});

test('a deliberate sign-out leaves no target behind', async ({ page, openAs }) => {
  await openAs('requester', TARGET);
  await page.getByRole('link', { name: 'Files' }).click();
  await signOut(page);
  await expect(page).toHaveURL('/login');
  await page.reload();
  await page.goBack();
  await expect(page).toHaveURL('/login');
  await signIn(page, 'requester');

  await expect(page).toHaveURL('/');
});
