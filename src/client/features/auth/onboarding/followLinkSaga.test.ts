import { problemAnswer, sampleSession } from '@tests/support/client/samples';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';
import { startStore } from '@tests/support/client/startStore';

import { checkRetried, passwordSubmitted } from './events';
import { invitationSaga } from './followLinkSaga';

const TOKEN = 'the-link-token';
const PASSWORD = 'walnut ferry under seven lamps';
const holder = { email: 'ann@example.com', name: 'Ann' };
const submitted = passwordSubmitted({ name: 'Ann', password: PASSWORD });

function openInvitation(session: Parameters<typeof startStore>[1] = null) {
  const world = new ScriptedWorld();

  world.services.page.linkToken = () => TOKEN;

  const { store, actions } = startStore(world, session, '/accept-invitation');

  store.dispatch((_dispatch, _getState, { runSaga }) => runSaga(invitationSaga));

  return { world, store, actions };
}

test('a double submit joins once and signs in, and no secret is recorded', async () => {
  const { world, store, actions } = openInvitation();

  await world.callTo('/api/invitation/check').answer({ body: holder });
  store.dispatch(submitted);
  store.dispatch(submitted);
  await world.callTo('/api/invitation/completion').answer({ status: 204 });

  expect(world.calls.map(({ body }) => body)).toEqual([
    { token: TOKEN },
    { token: TOKEN, name: 'Ann', password: PASSWORD },
    { identifier: holder.email, password: PASSWORD },
  ]);
  expect(JSON.stringify([actions, store.getState()])).not.toMatch(TOKEN);
  expect(JSON.stringify([actions, store.getState()])).not.toMatch(PASSWORD);
});

test('whoever is signed in on this browser stays so', async () => {
  const { world, store } = openInvitation(sampleSession('bob'));

  await world.callTo('/api/invitation/check').answer({ body: holder });
  store.dispatch(submitted);
  await world.callTo('/api/invitation/completion').answer({ status: 204 });

  expect(store.getState().entry).toEqual({ status: 'done' });
  expect(world.calls.map(({ url }) => url)).not.toContain('/api/session');
});

test('a check that gets no answer can be repeated, and a link that dies meanwhile says so', async () => {
  const { world, store } = openInvitation();

  await world.callTo('/api/invitation/check').answer({ status: 503 });
  expect(store.getState().entry).toMatchObject({ failure: { code: 'unreachable' } });

  store.dispatch(checkRetried());
  await world.callTo('/api/invitation/check').answer({ body: holder });
  store.dispatch(submitted);
  await world.callTo('/api/invitation/completion').answer(problemAnswer('link_invalid'));

  expect(store.getState().entry).toMatchObject({
    status: 'refused',
    failure: { code: 'link_invalid' },
  });
});
