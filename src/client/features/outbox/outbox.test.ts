import { withScenario } from 'countersign/testing';

import { findForms } from '@tests/support/client/findForms';

const DESK = { title: 'Desk', amount: '420' };
const ATTEMPTS = 4;

/** The server handles every attempt at this call, and the tab hears of none. */
function loseResponses(tab, call) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    tab.network.loseResponse(call);
  }
}

const keysOf = (tab) =>
  tab.actions.flatMap(({ type, payload }) =>
    type === 'outbox/sending' ? [payload.idempotencyKey] : [],
  );

const comments = ({ timeline }) => timeline.flatMap(({ comment }) => comment || []);

/** By the function that defines the form: its call, and what prepares and returns its submit. */
const forms = {
  newRequestForm: ['POST /api/requests', (tab) => () => tab.fileRequest(DESK)],
  responseForm: [
    'POST /api/requests/:id/comments',
    (tab, { theirs }) =>
      () =>
        tab.comment(theirs, 'Which wood?'),
  ],
  'responseForm, deciding': [
    'POST /api/requests/:id/decisions',
    (tab, { theirs }) =>
      () =>
        tab.decide(theirs, 'reject', 'Too dear'),
  ],
  bulkForm: [
    'POST /api/decisions',
    (tab, { theirs }) =>
      async () =>
        expect(await tab.decideMany([theirs], 'approve', 'Fine')).toMatchObject([
          { status: 'approved' },
        ]),
  ],
  actionForm: [
    'POST /api/requests/:id/withdrawal',
    async (tab) => {
      const own = await tab.fileRequest(DESK);

      return () => tab.withdraw(own, 'Found one');
    },
  ],
  viewForm: ['POST /api/views', (tab) => () => tab.saveView('Desks', 'mine', { q: 'desk' })],
  renameForm: [
    'PATCH /api/files/:id',
    async (tab) => {
      const file = await tab.attach({ name: 'quote.txt', content: 'A quote' });

      return () => tab.renameFile(file, 'offer.txt');
    },
  ],
  inviteForm: [
    'POST /api/users',
    (tab) => () => tab.invite({ name: 'Sample Invitee', email: 'invitee@example.com' }),
  ],
  groupForm: ['POST /api/groups', (tab) => () => tab.saveGroup({ name: 'Design' })],
  roleForm: ['POST /api/roles', (tab) => () => tab.saveRole({ name: 'Clerk', permissions: [] })],
  typeForm: [
    'POST /api/request-types',
    (tab) => () => tab.defineType({ key: 'trip', name: 'Trip' }),
  ],
  absenceForm: [
    'POST /api/account/absences',
    async (tab, { app }) => {
      const { id: delegateId } = await app.addUser({ role: 'approver' });

      return () => tab.addAbsence({ delegateId, from: '2099-01-04', to: '2099-01-08' });
    },
  ],
  webhookForm: [
    'POST /api/webhooks',
    (tab) => () => tab.addWebhook('http://127.0.0.1:9/hook', ['request.approved']),
  ],
  providerForm: [
    'POST /api/providers',
    (tab) => () =>
      tab.saveProvider({
        id: 'github',
        name: 'GitHub',
        preset: 'github',
        clientId: 'a',
        clientSecret: 'b',
      }),
  ],
  tokenForm: ['POST /api/account/tokens', (tab) => () => tab.createToken('Script')],
  addressForm: ['POST /api/account/email', (tab) => () => tab.changeEmail('new@example.com')],
};

/** After a reload these show the saved record, which already has the change. */
const editsRecord = [
  'calendarForm',
  'editRequestForm',
  'nameForm',
  'passkeyNameForm',
  'policyForm',
  'userForm',
];

/** These have no draft, so a reload empties them. */
const unsaved = ['handoverForm', 'passwordForm'];

test('every form is tried here, or cannot be sent again after a reload', () => {
  const listed = [...Object.keys(forms), ...editsRecord, ...unsaved];

  expect(findForms.defined()).toEqual(listed.filter((name) => !name.includes(',')).sort());
});

test.each(Object.entries(forms))(
  '%s has one effect when it is sent again after a lost response and a reload',
  (_name, [call, prepare]) =>
    withScenario(
      async (app) => {
        const theirs = await (await app.signedInAs('requester')).fileRequest(DESK);
        const tab = await app.signedInAs('admin');
        const submit = await prepare(tab, { app, theirs });
        const readAudit = async () => (await tab.api('GET /api/audit')).items;

        loseResponses(tab, call);
        await expect(submit()).rejects.toMatchObject({ code: 'unreachable' });

        const [key, audit] = [keysOf(tab).at(-1), await readAudit()];

        await tab.reload();
        await submit();

        expect(keysOf(tab)).toStrictEqual([key]);
        expect(await readAudit()).toEqual(audit);
      },
      { settings: { WEBHOOK_ALLOW_PRIVATE: 'true' } },
    ),
);

test('a comment is posted once after a lost response, and again when it is written again', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const request = await ann.fileRequest(DESK);

    loseResponses(ann, 'POST /api/requests/:id/comments');
    await expect(ann.comment(request, 'Urgent')).rejects.toMatchObject({ code: 'unreachable' });

    const other = await ann.openTab();

    expect(comments(await other.comment(request, 'Urgent'))).toEqual(['Urgent']);
    expect(comments(await other.comment(request, 'Urgent'))).toEqual(['Urgent', 'Urgent']);
  }));

test('a comment that was changed after a lost response is a new one', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const request = await ann.fileRequest(DESK);

    loseResponses(ann, 'POST /api/requests/:id/comments');
    await expect(ann.comment(request, 'Urgent')).rejects.toMatchObject({ code: 'unreachable' });

    expect(comments(await ann.comment(request, 'Not urgent'))).toEqual(['Urgent', 'Not urgent']);
  }));

test('a bulk approval with no comment reports what happened when it is pressed again', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const bob = await app.signedInAs('approver');
    const requests = [await ann.fileRequest(DESK), await ann.fileRequest(DESK)];

    loseResponses(bob, 'POST /api/decisions');
    await expect(bob.decideMany(requests, 'approve')).rejects.toMatchObject({
      code: 'unreachable',
    });

    expect(await bob.decideMany(requests, 'approve')).toMatchObject([
      { status: 'approved' },
      { status: 'approved' },
    ]);
  }));

test('a bulk decision that failed for all is made anew, with its comment', () =>
  withScenario(async (app) => {
    const admin = await app.signedInAs('admin');
    const own = await admin.fileRequest(DESK);

    for (let press = 0; press < 2; press++) {
      expect(await admin.decideMany([own], 'approve', 'Fine')).toMatchObject([{ problem: {} }]);
    }

    expect(new Set(keysOf(admin)).size).toBe(3);
    expect(await admin.listDrafts()).toMatchObject([{ values: { comment: 'Fine' } }]);
  }));

test('a submit that waits at the gate leaves nothing for the next user', () =>
  withScenario(async (app) => {
    const tab = await app.signedInAs('requester');
    const request = await tab.fileRequest(DESK);

    await app.expireSessions();

    const commenting = tab.comment(request, 'Urgent');

    await tab.waitFor('calls/held');
    await tab.signIn('admin');
    await expect(commenting).rejects.toMatchObject({ code: 'dropped' });

    expect(tab.state.formSubmissions).toEqual({});
    expect(comments(await tab.getRequest(request))).toEqual([]);
  }));

test('a secret in a form or in its response reaches neither the store nor the log', () =>
  withScenario(async (app) => {
    const admin = await app.signedInAs('admin');
    const clientSecret = 'a sample client secret';
    const { token } = await admin.createToken('Script');

    await admin.saveProvider({
      id: 'github',
      name: 'GitHub',
      preset: 'github',
      clientId: 'a',
      clientSecret,
    });

    const seen = admin.exportLog() + JSON.stringify(admin.state);

    expect(seen).toContain('/api/providers');
    expect([token, clientSecret].filter((secret) => seen.includes(secret))).toEqual([]);
  }));

test.each([
  ['its user signs out', (tab) => tab.signOut()],
  [
    'the form turns to another draft',
    (tab, key) => tab.dispatch({ type: 'drafts/anotherStarted', payload: { key } }),
  ],
])('a save that was refused as stale is not submitted again when %s', (_name, leave) =>
  withScenario(async (app) => {
    const tab = await app.signedInAs('requester');
    const file = await tab.attach({ name: 'quote.txt', content: 'A quote' });

    await tab.renameFile(file, 'offer.txt');
    await expect(tab.renameFile(file, 'bid.txt')).rejects.toMatchObject({ code: 'stale_version' });

    const start = tab.actions.length;

    await leave(tab, `file-name:${file.id}`);

    expect(tab.actions.slice(start).filter(({ type }) => type.startsWith('outbox/'))).toEqual([]);
  }),
);
