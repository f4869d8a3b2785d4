import { findForms } from '@tests/support/client/findForms';
import { addPasskey } from '@tests/support/server/passkeyFixture';

import { sidebar } from '../support/actions';
import { mailTest as test } from '../support/mailTest';
import { expect } from '../support/test';

const TYPED = 'typed-and-kept';
const SECRET = 'typed-and-secret';

const click =
  (...names: (string | RegExp)[]) =>
  async (page) => {
    for (const name of names) {
      await page
        .getByRole('button', { name })
        .or(page.getByRole('menuitem', { name }))
        .first()
        .click();
    }
  };

/** By the function that defines the form. `OWN`, `OTHER` and `APPROVED` stand for requests' ids. */
const forms = {
  newRequestForm: { url: '/requests/new', field: 'Title' },
  editRequestForm: { url: '/requests/OWN/edit', field: 'Description' },
  responseForm: { url: '/requests/OTHER', field: 'Comment' },
  'actionForm (withdrawal)': {
    url: '/requests/OWN',
    open: click('Withdraw'),
    field: 'Reason',
  },
  'actionForm (reassignment)': {
    url: '/requests/OTHER',
    open: click('Reassign'),
    field: 'Reason',
  },
  'actionForm (signers)': {
    url: '/requests/OTHER',
    open: click('Add a signer'),
    field: 'Reason',
  },
  'actionForm (cancellation)': {
    url: '/requests/APPROVED',
    open: click('Cancel request'),
    field: 'Reason',
  },
  viewForm: { url: '/requests', open: click('Views'), field: /^Name/ },
  absenceForm: { url: '/account', open: click('Plan an absence'), field: 'First day' },
  groupForm: { url: '/admin/groups', open: click('New group'), field: 'Name' },
  webhookForm: { url: '/admin/webhooks', open: click('Add a webhook'), field: 'Address' },
  calendarForm: { url: '/admin/calendar', field: 'Holidays' },
  bulkForm: {
    url: '/approvals/pending',
    open: (page) =>
      page
        .getByLabel('Select all on this page')
        .check()
        .then(() => click('Approve selected')(page)),
    field: /^Comment/,
    needsSelection: true,
  },
  renameForm: { url: '/files', open: click('Rename quote.txt'), field: 'Name' },
  nameForm: { url: '/account', open: click('Change name'), field: /name/i },
  addressForm: { url: '/account', open: click(/Change (email|address)/), field: /^New/ },
  passkeyNameForm: { url: '/account', open: click('Rename Passkey'), field: 'Name' },
  tokenForm: { url: '/account', open: click('New token'), field: 'Name' },
  inviteForm: { url: '/admin/users', open: click('Invite a user'), field: 'Name' },
  userForm: { url: '/admin/users', open: click(/^Actions for/, /^Edit$/), field: 'Name' },
  roleForm: { url: '/admin/roles', open: click('New role'), field: 'Name' },
  typeForm: { url: '/admin/request-types/new', field: 'Name' },
  policyForm: { url: '/admin/sign-in', field: /domains/i },
  providerForm: {
    url: '/admin/providers',
    open: click('GitHub'),
    field: 'Client ID',
    secret: 'Client secret',
  },
};

/** These call `useUnsavedForm`, which takes the reason. */
const unsaved = [
  'AddressForm',
  'ClaimForm',
  'CodeForm',
  'EnrolmentSteps',
  'MoreFiltersDialog',
  'OpenDialog',
  'PasswordForm',
  'SetupCard',
  'SignInForm',
  'TypePreview',
];

test('every form of the console is tried here, or has opted out', () => {
  const tried = new Set(Object.keys(forms).map((name) => name.split(' ')[0]));

  expect(findForms.defined()).toEqual([...tried, 'handoverForm', 'passwordForm'].sort());
  expect(findForms.unsaved()).toEqual(unsaved);
  expect(findForms.withoutOutbox()).toEqual([]);
});

for (const [name, { url, open, field, secret, needsSelection }] of Object.entries(forms)) {
  test(`${name} keeps its text after Escape, Back, a reload and on another device`, async ({
    page,
    server,
    openAs,
  }) => {
    const admin = await server.signIn('admin');
    const own = (await admin.fileRequest()).body.id;
    const other = (await (await server.signIn('requester')).fileRequest()).body.id;
    const form = page.locator('form[data-draft]').last();
    const input = form.getByRole('textbox', { name: field, exact: true }).first();

    const approved = (await admin.fileRequest()).body.id;

    await (
      await server.signIn('approver')
    ).post(`/api/requests/${approved}/decisions`, { decision: 'approve', version: 1 });
    await admin.upload('quote.txt', 'A quote');
    await (name === 'passkeyNameForm' && addPasskey(admin));
    await openAs(
      'admin',
      url.replace('OWN', own).replace('OTHER', other).replace('APPROVED', approved),
    );
    await open?.(page);
    await input.fill(TYPED);
    await (secret && form.getByLabel(secret).fill(SECRET));
    await expect(form).toContainText('Draft saved on this device and in your account');
    expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(
      SECRET,
    );

    await page.keyboard.press('Escape');
    await sidebar(page).getByRole('link', { name: 'Home' }).click();
    await page.goBack();
    await open?.(page);
    await expect(input).toHaveValue(TYPED);

    await page.reload();
    await open?.(page);
    await expect(input).toHaveValue(TYPED);
    await expect(form).toContainText('Your draft has been restored');

    // With no storage of its own, this is as another device.
    await page.goto('/api/health');
    await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    await page.goto('/drafts');
    await page.getByRole('group').filter({ hasText: TYPED }).getByRole('link').click();
    await (needsSelection && open(page));
    await expect(input).toHaveValue(TYPED);

    await form.getByRole('button', { name: 'Discard draft' }).click();
    await page
      .getByRole('dialog', { name: 'Discard this draft?' })
      .getByRole('button', { name: 'Discard draft' })
      .click();
    await expect(input).not.toHaveValue(TYPED);
    await expect.poll(async () => (await admin.get('/api/drafts')).body.items).toEqual([]);
  });
}
