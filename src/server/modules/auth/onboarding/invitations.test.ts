import { type ActorTransaction, withTransaction } from '@server/platform/transaction';
import { listenToEvents } from '@tests/support/server/listenToEvents';
import {
  type OnboardingFixture,
  onboardingFixturePerTest,
  GOOD_PASSWORD,
  tokenOf,
} from '@tests/support/server/onboardingFixture';

import { inviteUser, inviteUsers, reinvite } from './invite';

const start = onboardingFixturePerTest();
const ann = { email: 'Ann@Example.com', name: 'Ann', role: 'approver' };
const withoutMail = { environment: { SMTP_URL: undefined } };

async function asAdmin<Result>(
  { server }: OnboardingFixture,
  apply: (tx: ActorTransaction) => Promise<Result>,
) {
  const actor = await server.user('admin');

  return withTransaction(server.context, (tx) => apply({ ...tx, actor }));
}

function accept({ post }: OnboardingFixture, link: string) {
  return post('invitation/completion', {
    token: tokenOf(link),
    name: 'Ann Lee',
    password: GOOD_PASSWORD,
  });
}

test('the emailed link signs the invitee in, once, with their role', async () => {
  const fixture = await start();
  const { user, link } = await asAdmin(fixture, (tx) => inviteUser(tx, ann));

  expect((await fixture.mailbox.waitForMail('ann@example.com')).link).toBe(link);
  expect((await accept(fixture, link)).status).toBe(204);
  expect((await accept(fixture, link)).status).toBe(403);
  expect((await fixture.server.client().signIn(ann.email, GOOD_PASSWORD)).body).toMatchObject({
    user: { name: 'Ann Lee', role: 'approver' },
  });

  await expect(asAdmin(fixture, (tx) => reinvite(tx, user.id))).rejects.toMatchObject({
    code: 'already_joined',
  });
  await expect(asAdmin(fixture, (tx) => inviteUser(tx, ann))).rejects.toMatchObject({
    details: { errors: [{ code: 'taken' }] },
  });
});

test('inviting again replaces the link, which lasts seven days', async () => {
  const fixture = await start(withoutMail);
  const first = await asAdmin(fixture, (tx) => inviteUser(tx, ann));
  const second = await asAdmin(fixture, (tx) => reinvite(tx, first.user.id));

  expect((await accept(fixture, first.link)).status).toBe(403);

  fixture.server.clock.advance(7 * 24 * 3600 - 1);
  expect((await fixture.post('invitation/check', { token: tokenOf(second.link) })).status).toBe(
    200,
  );

  fixture.server.clock.advance(1);
  expect((await accept(fixture, second.link)).status).toBe(403);
});

test('thousands are invited at once, each with a link and an audit entry of their own', async () => {
  const fixture = await start(withoutMail);
  const invitees = Array.from({ length: 4001 }, (_, index) => ({
    ...ann,
    email: `ann${index}@example.com`,
  }));

  const invitations = await asAdmin(fixture, (tx) => inviteUsers(tx, invitees));
  const token = tokenOf(invitations.at(-1)?.link ?? '');
  const admin = await fixture.server.signIn('admin');

  expect((await fixture.post('invitation/check', { token })).body).toMatchObject({
    email: 'ann4000@example.com',
  });
  expect((await admin.get('/api/audit?action=user.invited')).body).toMatchObject({ total: 4001 });
});

test('an open user list gets a live event when the invitee joins', async () => {
  const fixture = await start();
  const { link } = await asAdmin(fixture, (tx) => inviteUser(tx, ann));
  const stream = await listenToEvents(fixture.server.url, await fixture.server.signIn('admin'));

  await accept(fixture, link);
  await stream.waitFor({ type: 'users' });

  expect(stream.events.filter(({ type }) => type !== 'audit')).toEqual([
    { type: 'connected' },
    { type: 'users' },
  ]);
});
