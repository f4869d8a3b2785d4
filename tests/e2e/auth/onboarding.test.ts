import { heading, signIn } from '../support/actions';
import { mailTest } from '../support/mailTest';
import { expect, test } from '../support/test';

test.use({ checksSecrets: true });

const PASSWORD = 'walnut ferry under seven lamps';

mailTest(
  'a forgotten password is reset in another tab, which then redirects to the target',
  async ({ page, context, mailbox }) => {
    await page.goto('/files?sort=name');
    await page.getByRole('link', { name: 'Forgot your password?' }).click();
    await expect(heading(page, 'Forgot your password?')).toBeVisible();
    await page.getByLabel('Email').fill('Requester@Example.com ');
    await page.getByRole('button', { name: 'Send link' }).click();
    await expect(page.getByText('a link is on its way')).toBeVisible();

    const { link } = await mailbox.waitForMail('requester@example.com');
    const tab = await context.newPage();

    await tab.goto(link);
    await expect(tab).toHaveURL(/\/reset-password$/);
    await tab.reload();

    await tab.getByLabel('New password').fill('passwordpassword');
    await expect(tab.getByLabel('New password')).toHaveAccessibleDescription(/commonly used/);
    await tab.getByLabel('New password').fill(PASSWORD);
    await expect(tab.getByText('Strong')).toBeVisible();
    await tab.getByRole('button', { name: 'Set password' }).click();
    await expect(heading(tab, 'Your password is set')).toBeVisible();

    await tab.getByRole('button', { name: 'Sign in', exact: true }).click();
    await signIn(tab, 'requester', PASSWORD);
    await expect(tab).toHaveURL(/\/files\?sort=name$/);

    await tab.goto(link);
    await expect(heading(tab, 'This link no longer works')).toBeVisible();
    await expect(tab.getByLabel('New password')).toHaveCount(0);
  },
);

mailTest(
  'an admin opens registration for one domain, and a new user registers',
  async ({ page, openAs, mailbox }) => {
    await openAs('admin', '/admin/sign-in');
    await page.getByLabel('Let people register').check();
    await page.getByLabel('Allowed domains').fill('@Example.com');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('The sign-in policy is saved.')).toBeVisible();
    await page.getByRole('button', { name: 'Account menu' }).click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();

    await page.getByRole('link', { name: 'Create an account' }).click();
    await expect(heading(page, 'Create an account')).toBeVisible();
    await page.getByLabel('Email').fill('ann@other.example');
    await page.getByRole('button', { name: 'Send link' }).click();
    await expect(page.getByLabel('Email')).toHaveAccessibleDescription(/cannot register/);
    await page.getByLabel('Email').fill('ann@example.com');
    await page.getByRole('button', { name: 'Send link' }).click();

    const { link } = await mailbox.waitForMail('ann@example.com');

    // A truncated link, then the full one: only the fragment changes.
    await page.goto(link.slice(0, -5));
    await expect(heading(page, 'This link no longer works')).toBeVisible();
    await page.goto(link);

    await page.getByLabel('Name').fill('Ann');
    await page.getByLabel('Password').fill(PASSWORD);
    await page.getByRole('button', { name: 'Create account' }).click();
    await expect(heading(page, 'Home')).toBeVisible();
  },
);
