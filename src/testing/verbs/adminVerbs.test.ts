import { FakeReceiver } from '@mocks/webhooks/FakeReceiver';

import { withScenario } from '..';

const STEP = { name: 'Check', roles: ['admin'], userIds: [] };
const PROVIDER = { id: 'hub', preset: 'github', name: 'Hub', clientId: 'a', clientSecret: 'b' };

const receiver = new FakeReceiver();

beforeAll(() => receiver.start());
afterAll(() => receiver.stop());

const asAdmin = (flow) =>
  withScenario(async (app) => flow(await app.signedInAs('admin')), {
    settings: { WEBHOOK_ALLOW_PRIVATE: 'true' },
  });

const codeOf = (call: Promise<unknown>) =>
  call.then(
    () => 'saved',
    ({ code }) => code,
  );

test('a partial change leaves the rest of the record, and an outdated version is refused', () =>
  asAdmin(async (admin) => {
    const user = await admin.invite({ name: 'Ann', email: 'ann@example.com' });
    const group = await admin.saveGroup({ name: 'Finance', memberIds: [user.id] });
    const role = await admin.saveRole({ name: 'Reader', permissions: ['audit.read'] });
    const type = await admin.defineType({ key: 'trip', name: 'Trip' });
    const provider = await admin.saveProvider(PROVIDER);
    const webhook = await admin.addWebhook(`${receiver.url}?a`, ['request.rejected']);

    expect(await admin.editUser(user, { username: 'ann' })).toMatchObject({
      name: 'Ann',
      username: 'ann',
      groupIds: [group.id],
    });
    expect(await admin.editUser(user, { username: null })).toMatchObject({ username: null });
    expect(await admin.saveGroup({ id: group.id, name: 'Accounts' })).toMatchObject({
      name: 'Accounts',
      memberCount: 1,
    });
    expect(await admin.saveRole({ ...role, permissions: ['files.upload'] })).toMatchObject({
      permissions: ['files.upload'],
    });
    expect(
      await admin.changeWebhook(webhook, { url: `${receiver.url}?b`, isPaused: true }),
    ).toMatchObject({ events: ['request.rejected'], status: 'paused' });
    await admin.defineType({ key: 'trip', name: 'Journey' }, type.revision);
    await admin.saveProvider({ ...provider, name: 'Second' });

    expect([
      await codeOf(admin.editUser(user, { name: 'Old', expectedVersion: user.version })),
      await codeOf(admin.saveGroup({ ...group, name: 'Old' })),
      await codeOf(admin.saveRole({ ...role, name: 'Old' })),
      await codeOf(admin.changeWebhook(webhook, { events: ['request.approved'] })),
      await codeOf(admin.defineType({ key: 'trip', name: 'Old' }, type.revision)),
      await codeOf(admin.saveProvider({ ...provider, name: 'Old' })),
    ]).toEqual([
      'stale_version',
      'stale_version',
      'role_changed',
      'stale_version',
      'stale_version',
      'stale_version',
    ]);

    // What was refused is no part of the next change.
    expect(await admin.editUser(user, { role: 'approver' })).toMatchObject({ name: 'Ann' });
    expect(await admin.saveGroup({ id: group.id, memberIds: [] })).toMatchObject({
      name: 'Accounts',
      memberCount: 0,
    });
  }));

test('bad input is refused, by the form or by the server', () =>
  asAdmin(async (admin) => {
    const calls = [
      () => admin.invite({ name: '', email: 'ann@example.com' }),
      () => admin.invite({ name: 'Ann', email: 'ann@example.com', role: 'unknown' }),
      () => admin.saveGroup({}),
      () => admin.saveRole({ name: 'Reader', permissions: ['unknown'] }),
      () => admin.saveCalendar({ timeZone: 'Nowhere/Town' }),
      () => admin.saveProvider({ ...PROVIDER, preset: undefined }),
      () => admin.saveProvider({ ...PROVIDER, clientSecret: '' }),
      () => admin.defineType({ key: 'a', name: 'A', fields: [{ name: 'a', kind: 'unknown' }] }),
      () => admin.addWebhook(receiver.url, []),
    ];

    for (const call of calls) {
      expect([String(call), await codeOf(call())]).toEqual([String(call), 'invalid_input']);
    }
  }));

test('what the API takes and a form cannot express is saved as it is', () =>
  asAdmin(async (admin) => {
    const fields = [
      { name: 'size', kind: 'choice', label: 'Size', options: ['b', 'a'], required: false },
    ];
    const steps = [{ ...STEP, threshold: { amount: '1.234', currency: 'KWD' } }, STEP];

    expect(await admin.defineType({ key: 'a', name: 'A', fields, steps })).toMatchObject({
      definition: { fields, steps },
    });
    expect(await admin.saveSignInPolicy({ forbiddenWords: ['Acme, Inc'] })).toMatchObject({
      forbiddenWords: ['Acme, Inc'],
    });
    expect(await admin.saveCalendar({ timeZone: 'Asia/Kolkata' })).toMatchObject({
      timeZone: expect.stringMatching(/Kolkata|Calcutta/),
    });
  }));

test('a verb types in the draft, and no secret reaches the log or the store', () =>
  asAdmin(async (admin) => {
    const user = await admin.invite({ name: 'Ann', email: 'ann@example.com' });
    const { link } = await admin.actOnUser(user, 'reinvite');
    const webhook = await admin.addWebhook(`${receiver.url}?a`, ['request.rejected']);
    const rotated = await admin.rotateWebhookSecret(webhook);

    await admin.saveProvider({ ...PROVIDER, clientSecret: 'a sample client secret' });
    await admin.defineType({ key: 'trip', name: 'Trip' });

    const recorded = JSON.stringify([admin.actions, admin.state]);
    const edits = admin.actions.filter(({ type }) => type === 'drafts/edited');

    for (const secret of [link, webhook.secret, rotated.secret, 'a sample client secret']) {
      expect(secret).toBeTruthy();
      expect(recorded).not.toContain(secret);
    }

    expect(new Set(edits.map(({ payload }) => payload.key))).toEqual(
      new Set(['invitation', 'webhook:', 'new-provider:github', 'new-request-type']),
    );
  }));
