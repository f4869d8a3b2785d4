import { readdirSync, readFileSync } from 'node:fs';

import { matchPath } from 'react-router';

import { FakeReceiver } from '@mocks/webhooks/FakeReceiver';

import { withScenario } from '..';
import { knownActionTypes } from '../browser/actionTypes';
import { TEST_PASSWORD } from '../TemporaryServer';

const DESK = { title: 'Desk', amount: '420' };
const PASSWORD = 'a long sample passphrase';

/** No page of a site with built-in accounts calls these. */
const WITHOUT_VERB = [
  'POST /api/upload/file',
  'OPTIONS /api/uploads',
  'POST /api/strapi/session',
  'POST /api/strapi/sign-out',
  'POST /api/strapi/claim',
];

test('the kit knows every action type', () => {
  const inSource = readdirSync('src/client/features', { recursive: true })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .flatMap((file) => [
      ...readFileSync(`src/client/features/${file}`, 'utf8').matchAll(
        /export const \w+ = createAction(?:<[^()]*>)?\(\s*'([^']+)'/g,
      ),
    ])
    .map(([, type]) => type);

  expect(inSource).toContain('providers/chosen');
  expect(knownActionTypes).toEqual(expect.arrayContaining(inSource));
});

test('every write of the API is reached by a verb', async () => {
  const tabs = [];
  let writes;

  await withScenario(
    async (app) => {
      const tab = await app.open();

      tabs.push(tab);
      await tab.followLink(app.setupLink);
      await tab.choosePassword(PASSWORD, { name: 'Sample Admin', email: 'first@example.com' });
      expect(tab.state.session.user.role).toBe('admin');
    },
    { accounts: false },
  );

  await withScenario(
    async (app) => {
      const provider = await app.addProvider();
      const admin = await app.signedInAs('admin');
      const ann = await app.signedInAs('requester');
      const guest = await app.open();
      const { paths } = await admin.api('GET /api/openapi.json');

      tabs.push(admin, ann, guest);
      writes = Object.entries(paths).flatMap(([path, methods]) =>
        Object.keys(methods)
          .filter((method) => method !== 'get')
          .map((method) => `${method.toUpperCase()} ${path}`),
      );

      await workOnRequests(app, ann, admin);
      await organise(app, ann, admin);
      await workOnFiles(ann);
      await signDecision(ann, admin);
      await administer(app, admin, guest);
      await manageWebhooks(admin);
      await manageAccount(app, ann, provider);
      await admin.signIn('admin');
      await admin.signEveryoneOut();
    },
    { settings: { WEBHOOK_ALLOW_PRIVATE: 'true' } },
  );

  const calls = tabs.flatMap(({ network }) => network.calls).map((call) => call.split(' '));
  const isReached = (write) => {
    const [method, path] = write.replace(/\{(\w+)\}/g, ':$1').split(' ');

    return calls.some((call) => call[0] === method && matchPath(call[1], { path, exact: true }));
  };

  expect(writes.filter((write) => !isReached(write)).sort()).toEqual(WITHOUT_VERB.toSorted());
}, 90_000);

async function workOnRequests(app, ann, admin) {
  const approver = await app.addUser({ role: 'approver' });
  const edited = await ann.resubmit(await ann.fileRequest(DESK), { title: 'Oak desk' });

  expect(await ann.listRequests()).toMatchObject([{ title: 'Oak desk', amount: '420.00' }]);
  await ann.withdraw(await admin.reassign(await ann.comment(edited, 'Urgent'), approver));
  await admin.decide(await ann.fileRequest(DESK), 'reject');
  expect(await admin.decideMany([await ann.fileRequest(DESK)], 'approve')).toMatchObject([
    { status: 'approved' },
  ]);

  ann.fillIn({ title: 'Lamp' });
  ann.startAnotherDraft();
  ann.fillIn({ title: 'Chair' });

  const [chair, lamp] = await ann.listDrafts();

  ann.discardDraft(chair);
  await ann.openDraft(lamp);
  expect(await ann.fileRequest({ amount: '1' })).toMatchObject({ title: 'Lamp' });
  expect(await ann.listDrafts()).toEqual([]);
}

async function organise(app, ann, admin) {
  const signer = await app.addUser({ role: 'approver' });
  const leaver = await app.addUser();
  const dates = { from: '2099-01-01', to: '2099-01-02' };
  const group = await admin.saveGroup({ name: 'Finance', memberIds: [signer.id] });

  await admin.deleteGroup(await admin.saveGroup({ ...group, name: 'Accounts' }));
  await ann.removeAbsence(await ann.addAbsence({ delegateId: signer.id, ...dates }));
  await admin.removeAbsence(
    await admin.addAbsence({ userId: leaver.id, delegateId: signer.id, ...dates }),
    leaver,
  );
  expect(await admin.handOver(leaver, signer)).toEqual({ reports: 0, requests: 0 });
  expect(await admin.saveCalendar({ holidays: ['2099-01-01'] })).toMatchObject({
    holidays: ['2099-01-01'],
  });

  const approved = await admin.decide(await ann.fileRequest(DESK), 'approve');
  const copy = await ann.copyRequest(approved, { amount: '421' });

  expect((await ann.forecast({ ...DESK, amount: '421' })).duplicates).toMatchObject([
    { id: copy.id },
  ]);
  expect(await admin.tryPolicy(copy.definition)).toMatchObject({ affected: [] });
  expect(await ann.cancelRequest(approved, 'Not needed')).toMatchObject({ status: 'cancelled' });
  await admin.watch(await admin.watch(await admin.addSigner(copy, signer)), false);
  await admin.mention(copy, 'Why?', [copy.author]);
  await ann.markNotificationsRead(copy);
  expect((await ann.listNotifications())[0]).toMatchObject({ reason: 'mentioned', isRead: true });
  await ann.chooseMail('digest');
  await ann.deleteView(await ann.saveView('Large', 'mine', { minAmount: '400' }));
}

async function signDecision(ann, admin) {
  const steps = [{ name: 'Check', roles: ['admin'], userIds: [] }];

  await admin.defineType({ key: 'payment', name: 'Payment', steps, requiresSignature: true });

  const passkey = await admin.addPasskey();
  const signed = await admin.decide(await ann.fileRequest({ ...DESK, type: 'payment' }), 'approve');

  expect(await ann.verifyRecord(await ann.downloadRecord(signed))).toContain('by the passkey');
  await admin.removePasskey(passkey);
}

async function workOnFiles(ann) {
  const held = ann.network.hold('PATCH /api/uploads/:id');
  const content = Buffer.alloc(5 * 1024 * 1024);

  void ann.attach({ name: 'large.bin', content });
  await held.reached();
  ann.cancelUpload('large.bin');

  ann.network.fail('POST /api/uploads', { status: 400 });
  await expect(ann.attach({ name: 'a.txt', content: 'a' })).rejects.toThrow('failed');
  ann.retryUpload('a.txt');

  const { payload } = await ann.waitFor('uploads/finished');

  await ann.renameFile(payload.file, 'b.txt');
  expect(await ann.listFiles()).toMatchObject([{ name: 'b.txt' }]);
  await ann.deleteFile(payload.file);
}

async function administer(app, admin, guest) {
  const invitee = await admin.invite({ name: 'Sample', email: 'invitee@example.com' });

  await admin.actOnUser(invitee, 'reinvite');
  await guest.followLink(await app.mailbox.linkFor(invitee.email));
  await guest.choosePassword(PASSWORD);
  await guest.enrolSecondFactor();
  expect(await admin.editUser(invitee, { name: 'Renamed' })).toMatchObject({ name: 'Renamed' });
  guest.signOut();

  for (const action of [
    'resetLink',
    'resetSecondFactor',
    'endSessions',
    'deactivate',
    'reactivate',
  ]) {
    await admin.actOnUser(invitee, action);
  }

  await guest.forgotPassword(invitee.email);
  await guest.followLink(await app.mailbox.linkFor(invitee.email));
  await guest.choosePassword(`${PASSWORD} again`);

  await admin.saveSignInPolicy({ isRegistrationOpen: true });
  await guest.register('new@example.com');
  await guest.followLink(await app.mailbox.linkFor('new@example.com'));
  await guest.choosePassword(PASSWORD, { name: 'Sample Newcomer' });

  await admin.importUsers('name,email\nSample,imported@example.com');
  await admin.deleteRole(
    await admin.saveRole({
      ...(await admin.saveRole({ name: 'Reader', permissions: [] })),
      name: 'Auditor',
    }),
  );
  await admin.defineType(
    { key: 'trip', name: 'Journey' },
    (await admin.defineType({ key: 'trip', name: 'Trip' })).revision,
  );

  const [sample] = (await admin.api('GET /api/providers')).items;
  const copy = await admin.saveProvider({
    ...sample,
    version: undefined,
    id: 'copy',
    name: 'Copy',
    clientSecret: 'x',
  });

  await admin.saveProvider({ ...copy, name: 'Second' });
  await admin.testProvider('copy');
  await admin.deleteProvider('copy');

  await admin.sendTestMail();
  await admin.retryMail();
  await app.mailbox.waitFor('admin@example.com', /test/i);
  await expect(admin.retryMail({ id: 'unknown' })).rejects.toMatchObject({ code: 'not_found' });
  await expect(admin.retryJob({ id: 'unknown' })).rejects.toMatchObject({ code: 'not_found' });
}

async function manageWebhooks(admin) {
  const receiver = await new FakeReceiver().start();

  try {
    const webhook = await admin.addWebhook(receiver.url, ['request.approved']);
    const delivery = await admin.testWebhook(webhook);

    await admin.resendDelivery(webhook, delivery);
    expect(await admin.listDeliveries(webhook)).toMatchObject([delivery]);
    expect((await admin.rotateWebhookSecret(webhook)).secret).not.toBe(webhook.secret);
    expect((await admin.changeWebhook(webhook, { isPaused: true })).status).toBe('paused');
    await admin.deleteWebhook(webhook);
  } finally {
    await receiver.stop();
  }
}

async function manageAccount(app, ann, provider) {
  await ann.changeName('Sample Ann');
  await ann.linkProvider(provider, 'newcomer');
  await ann.unlinkProvider(provider);
  await ann.revokeToken(await ann.createToken('Script'));
  await ann.changePassword(TEST_PASSWORD, PASSWORD);
  await ann.revokeAllTokens();
  await ann.changeEmail('ann@example.com');
  await ann.followLink(await app.mailbox.linkFor('ann@example.com'));

  const account = { identifier: 'ann@example.com', password: PASSWORD };
  const { key } = await ann.enrolSecondFactor();

  ann.signOut();
  await expect(ann.signIn(account)).rejects.toMatchObject({ code: 'second_factor_required' });
  await ann.enterCode(app.oneTimeCode(key));
  app.advanceClock(30 * 60_000);

  const renewing = ann.renewRecoveryCodes();

  await ann.confirmPassword();
  expect(await renewing).not.toEqual([]);
  await ann.removeSecondFactor();
  const passkey = await ann.renamePasskey(await ann.addPasskey(), 'Laptop');

  ann.signOut();
  await ann.signInWithPasskey();
  app.advanceClock(30 * 60_000);
  await Promise.all([ann.removePasskey(passkey), ann.confirmWithPasskey()]);
  await ann.signOutDevices();
  await expect(ann.signOutDevices('unknown')).rejects.toMatchObject({ code: 'not_found' });

  // The modal's way through a provider is a popup, and the page behind it stays.
  ann.signOut();
  await ann.signInWithProvider(provider, 'colleague');
  await app.expireSessions();

  const filing = ann.fileRequest(DESK);

  await ann.waitFor('session/expired');
  await ann.signInWithProvider(provider, 'colleague');
  expect(await filing).toMatchObject({ title: 'Desk' });
}
