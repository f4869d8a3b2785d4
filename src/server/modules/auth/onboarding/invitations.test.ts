import type { Change } from '@server/platform/Change';
import { withTransaction } from '@server/platform/transaction';
import { listenToEvents } from '@tests/support/server/listenToEvents';
import {
  type EntryScene,
  entryScenePerTest,
  GOOD_PASSWORD,
  tokenOf,
} from '@tests/support/server/onboardingFixture';

import { inviteUser, inviteUsers, reinvite } from './invite';

const start = entryScenePerTest();
const ann = { email: 'Ann@Example.com', name: 'Ann', role: 'approver' };
const withoutMail = { environment: { SMTP_URL: undefined } };

async function asAdmin<Result>({ server }: EntryScene, apply: (change: Change) => Promise<Result>) {
  const actor = await server.user('admin');

  return withTransaction(server.context, (work) => apply({ ...work, actor }));
}

function accept({ post }: EntryScene, link: string) {
  return post('invitation/completion', {
    token: tokenOf(link),
    name: 'Ann Lee',
    password: GOOD_PASSWORD,
  });
}

test('the mailed link lets the invitee in, once, with their role', async () => {
  const scene = await start();
  const { user, link } = await asAdmin(scene, (change) => inviteUser(change, ann));

  expect((await scene.mailbox.waitForMail('ann@example.com')).link).toBe(link);
  expect((await accept(scene, link)).status).toBe(204);
  expect((await accept(scene, link)).status).toBe(403);
  expect((await scene.server.client().signIn(ann.email, GOOD_PASSWORD)).body).toMatchObject({
    user: { name: 'Ann Lee', role: 'approver' },
  });

  await expect(asAdmin(scene, (change) => reinvite(change, user.id))).rejects.toMatchObject({
    code: 'already_joined',
  });
  await expect(asAdmin(scene, (change) => inviteUser(change, ann))).rejects.toMatchObject({
    details: { errors: [{ code: 'taken' }] },
  });
});

test('inviting again replaces the link, which lasts seven days', async () => {
  const scene = await start(withoutMail);
  const first = await asAdmin(scene, (change) => inviteUser(change, ann));
  const second = await asAdmin(scene, (change) => reinvite(change, first.user.id));

  expect((await accept(scene, first.link)).status).toBe(403);

  scene.server.clock.advance(7 * 24 * 3600 - 1);
  expect((await scene.post('invitation/check', { token: tokenOf(second.link) })).status).toBe(200);

  scene.server.clock.advance(1);
  expect((await accept(scene, second.link)).status).toBe(403);
});

test('thousands are invited at once, each with a link and an audit entry of their own', async () => {
  const scene = await start(withoutMail);
  const invitees = Array.from({ length: 4001 }, (_, index) => ({
    ...ann,
    email: `ann${index}@example.com`,
  }));

  const invitations = await asAdmin(scene, (change) => inviteUsers(change, invitees));
  const token = tokenOf(invitations.at(-1)?.link ?? '');
  const admin = await scene.server.signIn('admin');

  expect((await scene.post('invitation/check', { token })).body).toMatchObject({
    email: 'ann4000@example.com',
  });
  expect((await admin.get('/api/audit?action=user.invited')).body).toMatchObject({ total: 4001 });
});

test('an open list of users hears that the invitee has joined', async () => {
  const scene = await start();
  const { link } = await asAdmin(scene, (change) => inviteUser(change, ann));
  const heard = await listenToEvents(scene.server.url, await scene.server.signIn('admin'));

  await accept(scene, link);
  await heard.waitFor({ type: 'users' });

  expect(heard.events).toEqual([{ type: 'connected' }, { type: 'users' }]);
});
