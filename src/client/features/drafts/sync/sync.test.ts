import { withScenario } from 'countersign/testing';

const DESK = { title: 'Desk', amount: '420' };
const KEY = 'new-request:purchase-order';
const QUOTE = { name: 'quote.txt', content: 'A quote' };

const titlesOf = async (tab) => (await tab.listDrafts()).map(({ values }) => values.title).sort();
const shown = (tab) => tab.state.drafts.byKey[KEY];

function withTwoDevices(flow) {
  return () =>
    withScenario(async (app) =>
      flow(await app.signedInAs('requester'), await app.signedInAs('requester'), app),
    );
}

test(
  'what is typed just before a sign-out is there on the next device, and not for the next user',
  withTwoDevices(async (laptop, phone) => {
    laptop.fillIn(DESK);
    laptop.signOut();

    await phone.waitFor(() => shown(phone)?.values.title === 'Desk');
    await laptop.signIn('colleague');
    expect(await titlesOf(laptop)).toEqual([]);
  }),
);

test('it is also there when the same user signs in again at once', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');

    ann.network.fail('PUT /api/drafts/:id');
    ann.fillIn(DESK);
    ann.signOut();
    await ann.signIn();

    await ann.waitFor(() => shown(ann)?.values.title === 'Desk');
    expect(await titlesOf(ann)).toEqual(['Desk']);
  }));

test(
  'saving shows no spinner, opens no modal, and goes on after the next sign-in',
  withTwoDevices(async (laptop, phone, app) => {
    laptop.network.fail('PUT /api/drafts/:id', { status: 401 });
    laptop.fillIn(DESK);
    await laptop.waitFor((state) => state.drafts.syncByKey[KEY]?.status === 'saved');

    expect(laptop.actions.filter(({ type }) => type === 'calls/started')).toHaveLength(1);
    expect(laptop.state.session.status).toBe('signedIn');

    await app.expireSessions();
    laptop.fillIn({ title: 'Oak desk' });
    await Promise.all(
      [laptop, phone].map((tab) => tab.waitFor('session/expired').then(() => tab.signIn())),
    );
    await laptop.listDrafts();
    expect(await titlesOf(phone)).toEqual(['Oak desk']);
  }),
);

test(
  'a device that has typed follows the other, with no second draft',
  withTwoDevices(async (laptop, phone) => {
    laptop.fillIn(DESK);
    await laptop.listDrafts();
    await phone.listDrafts();
    await phone.attach(QUOTE);
    await phone.listDrafts();

    expect(await titlesOf(laptop)).toEqual(['Desk']);
    expect((await laptop.fileRequest()).files).toMatchObject([{ name: 'quote.txt' }]);
    await laptop.listDrafts();
    expect([await titlesOf(phone), shown(phone)]).toEqual([[], undefined]);
  }),
);

test(
  'when an offline device disagrees, both texts stay, and the second filing is questioned',
  withTwoDevices(async (laptop, phone) => {
    laptop.fillIn(DESK);
    await laptop.listDrafts();
    await phone.listDrafts();
    phone.network.goOffline();
    phone.fillIn({ title: 'Phone' });
    laptop.fillIn({ title: 'Laptop' });
    await laptop.listDrafts();
    phone.network.goOnline();

    expect(await titlesOf(phone)).toEqual(['Laptop', 'Phone']);
    expect(await titlesOf(laptop)).toEqual(['Laptop', 'Phone']);
    expect(await laptop.fileRequest()).toMatchObject({ title: 'Laptop' });
    await expect(phone.fileRequest()).rejects.toMatchObject({ code: 'idempotency_key_reused' });
    expect(shown(phone).values.title).toBe('Phone');
  }),
);

test(
  'text that arrives from another device during a submit is not deleted with the draft',
  withTwoDevices(async (laptop, phone) => {
    laptop.fillIn(DESK);
    await laptop.listDrafts();
    await phone.listDrafts();

    const held = laptop.network.holdResponse('POST /api/requests');
    const filing = laptop.fileRequest();

    await held.reached();
    phone.fillIn({ title: 'Second thoughts' });
    await phone.listDrafts();
    await laptop.listDrafts();
    held.release();
    await filing;

    expect(await titlesOf(laptop)).toEqual(['Second thoughts']);
  }),
);

test(
  'two people who edit one request keep both changes, and are asked only about a shared field',
  withTwoDevices(async (laptop, phone) => {
    const { id } = await laptop.fileRequest(DESK);

    await laptop.visit(`/requests/${id}/edit`);
    laptop.network.goOffline();
    laptop.fillIn({ title: 'Oak desk', description: 'Mine' });
    await phone.visit(`/requests/${id}/edit`);
    await phone.attach(QUOTE);
    await phone.fileRequest({ description: 'Theirs', fields: { supplier: 'Acme' } });
    laptop.network.goOnline();

    await expect(laptop.fileRequest()).rejects.toThrow('"fields":"description"');
    laptop.resolveConflict('description', 'theirs');
    expect(await laptop.fileRequest()).toMatchObject({
      title: 'Oak desk',
      description: 'Theirs',
      fields: { supplier: 'Acme' },
      files: [{ name: 'quote.txt' }],
    });
  }),
);
