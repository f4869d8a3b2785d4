import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { addPasskey } from '@tests/support/server/passkeyFixture';

import { sidebar } from '../support/actions';
import { mailTest as test } from '../support/mailTest';
import { expect } from '../support/test';

const FEATURES = path.join(__dirname, '../../../src/client/features');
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

/** By the file that calls `useDraft`. `OWN`, `OTHER` and `APPROVED` stand for requests' ids. */
const forms = {
  FilingForm: { url: '/requests/new', field: 'Title' },
  ResponseForm: { url: '/requests/OTHER', field: 'Comment' },
  'RequestActionDialog (withdrawal)': {
    url: '/requests/OWN',
    open: click('Withdraw'),
    field: 'Reason',
  },
  'RequestActionDialog (reassignment)': {
    url: '/requests/OTHER',
    open: click('Reassign'),
    field: 'Reason',
  },
  'RequestActionDialog (signers)': {
    url: '/requests/OTHER',
    open: click('Add a signer'),
    field: 'Reason',
  },
  'RequestActionDialog (cancellation)': {
    url: '/requests/APPROVED',
    open: click('Cancel request'),
    field: 'Reason',
  },
  ViewsDialog: { url: '/requests', open: click('Views'), field: /^Name/ },
  AbsencesDialog: { url: '/account', open: click('Plan an absence'), field: 'First day' },
  GroupDialog: { url: '/admin/groups', open: click('New group'), field: 'Name' },
  WebhookDialog: { url: '/admin/webhooks', open: click('Add a webhook'), field: 'Address' },
  CalendarPage: { url: '/admin/calendar', field: 'Holidays' },
  BulkDialog: {
    url: '/approvals/pending',
    open: (page) =>
      page
        .getByLabel('Select all on this page')
        .check()
        .then(() => click('Approve selected')(page)),
    field: /^Comment/,
    needsSelection: true,
  },
  RenameDialog: { url: '/files', open: click('Rename quote.txt'), field: 'Name' },
  NameRow: { url: '/account', open: click('Change name'), field: /name/i },
  AddressRow: { url: '/account', open: click(/Change (email|address)/), field: /^New/ },
  PasskeyRow: { url: '/account', open: click('Rename Passkey'), field: 'Name' },
  NewTokenDialog: { url: '/account', open: click('New token'), field: 'Name' },
  InviteDialog: { url: '/admin/users', open: click('Invite a user'), field: 'Name' },
  EditUserDialog: { url: '/admin/users', open: click(/^Actions for/, /^Edit$/), field: 'Name' },
  RoleDialog: { url: '/admin/roles', open: click('New role'), field: 'Name' },
  TypeEditor: { url: '/admin/request-types/new', field: 'Name' },
  PolicyForm: { url: '/admin/sign-in', field: /domains/i },
  ProviderDialog: {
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
  'ConfirmationDialog',
  'EnrolmentSteps',
  'Handover',
  'MoreFiltersDialog',
  'PasswordForm',
  'PasswordRow',
  'SetupPage',
  'SignInForm',
  'TypePreview',
];

function filesWith(pattern: RegExp) {
  return readdirSync(FEATURES, { recursive: true, encoding: 'utf8' })
    .filter(
      (file) =>
        /(?<!\.test)\.tsx$/.test(file) &&
        pattern.test(readFileSync(path.join(FEATURES, file), 'utf8')),
    )
    .map((file) => path.basename(file, '.tsx'))
    .sort();
}

test('every form of the console is tried here, or has opted out', () => {
  const files = new Set(Object.keys(forms).map((name) => name.split(' ')[0]));

  expect(filesWith(/= useDraft\(/)).toEqual([...files].sort());
  expect(filesWith(/= useUnsavedForm\(/)).toEqual(unsaved);
  expect(filesWith(/<form\b|component="form"/)).toEqual([]);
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
    await (name === 'PasskeyRow' && addPasskey(admin));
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
