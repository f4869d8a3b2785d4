import { limits } from '@contract/limits';
import { onboardingFixturePerTest } from '@tests/support/server/onboardingFixture';

import { expireDrafts } from './expireDrafts';

const start = onboardingFixturePerTest();
const DAY = 24 * 60 * 60;

function save(client, id, revision, replaces, title) {
  const content = title === null ? null : { values: { title }, files: [] };

  return client.put(`/api/drafts/${id}`, { key: 'form', revision, replaces, content });
}

async function titlesOf(client) {
  const { items } = (await client.get('/api/drafts')).body;
  const drafts = await Promise.all(items.map(({ id }) => client.get(`/api/drafts/${id}`)));

  return drafts.map(({ body }) => body.content.values.title).sort();
}

async function signedIn(options) {
  const fixture = await start(options);

  return { ...fixture, ann: await fixture.server.signIn('requester') };
}

test('a draft is its user’s alone, even against an admin', async () => {
  const { server, ann } = await signedIn();
  const admin = await server.signIn('admin');

  await save(ann, 'one', 'a', [], 'Private');
  expect((await admin.get('/api/drafts/one')).status).toBe(404);
  await save(admin, 'one', 'b', ['a'], null);

  expect([await titlesOf(ann), await titlesOf(admin)]).toEqual([['Private'], []]);
  expect(JSON.stringify((await admin.get('/api/audit')).body)).not.toContain('Private');
});

test('a late or repeated save does not undo a newer one', async () => {
  const { ann } = await signedIn();

  await save(ann, 'one', 'b', ['a'], 'Newer');
  await save(ann, 'one', 'a', [], 'Older');
  await save(ann, 'one', 'b', ['a'], 'Newer');

  expect(await titlesOf(ann)).toEqual(['Newer']);
});

test('of two devices that disagree both texts stay, and a discard removes no unseen text', async () => {
  const { ann } = await signedIn();

  await save(ann, 'one', 'a', [], 'Start');
  await save(ann, 'one', 'laptop', ['a'], 'Laptop');
  await save(ann, 'one', 'phone', ['a'], 'Phone');
  await save(ann, 'one', 'phone', ['a'], 'Phone');
  await save(ann, 'one', 'gone', ['a'], null);

  expect(await titlesOf(ann)).toEqual(['Laptop', 'Phone']);
});

test('a draft is filed once, even with another idempotency key', async () => {
  const { ann } = await signedIn();
  const { number } = (await ann.fileRequest({ draftId: 'one' })).body;

  expect((await ann.fileRequest({ draftId: 'one' })).body).toMatchObject({
    code: 'draft_already_filed',
    params: { number },
  });
  expect((await ann.get('/api/requests?view=mine')).body.items).toHaveLength(1);
});

test('saving does not keep an idle session alive', async () => {
  const { server, ann } = await signedIn();

  server.clock.advance(3000);
  expect((await save(ann, 'one', 'a', [], 'Desk')).status).toBe(200);
  server.clock.advance(1000);
  expect((await ann.get('/api/drafts')).status).toBe(401);
});

test('past the limit of size or number a save is refused, and the limit is named', async () => {
  const { ann } = await signedIn();

  expect((await save(ann, 'big', 'a', [], 'x'.repeat(limits.draftBytes))).body.code).toBe(
    'too_large',
  );

  for (let index = 0; index < limits.drafts; index++) {
    await save(ann, `draft-${index}`, 'a', [], 'Desk');
  }

  expect((await save(ann, 'more', 'a', [], 'Desk')).body).toMatchObject({
    code: 'too_many_drafts',
    params: { limit: limits.drafts },
  });
  expect((await save(ann, 'draft-0', 'b', ['a'], 'Changed')).status).toBe(200);
});

test('a draft expires only after its user has had the full warning', async () => {
  const { server, mailbox, ann } = await signedIn();

  await save(ann, 'one', 'a', [], 'Old');
  server.clock.advance((limits.draftDays + 1) * DAY);
  await expireDrafts(server.context);
  expect((await mailbox.waitForMail('requester@example.com')).link).toMatch(/\/drafts$/);
  expect(await titlesOf(await server.signIn('requester'))).toEqual(['Old']);

  server.clock.advance(limits.draftWarningDays * DAY);
  await expireDrafts(server.context);
  expect(await titlesOf(await server.signIn('requester'))).toEqual([]);
});
