import { sessionExpired } from '@client/api/gate';
import { NETWORK_ERROR } from '@client/api/http';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga, type Play } from '@tests/support/client/playSaga';
import { problemResponse, sampleSession } from '@tests/support/client/samples';

import { signedInElsewhere } from '../slice';
import { expirySaga } from './expirySaga';

const ann = { ...sampleSession('ann'), expiresInSeconds: 10 };

let browser: FakeBrowser;

const play = (script: Play['script']) => playSaga(expirySaga, { browser, session: ann, script });

beforeEach(() => {
  browser = new FakeBrowser();
});

test('when a warning is due it checks with the server, without counting as activity', async () => {
  browser.onCall = (call) => call.respond(problemResponse('not_signed_in'));

  await play(async () => {
    await browser.clock.advance(6_666);
    expect(browser.calls).toEqual([]);
    await browser.clock.advance(1);
  })
    .put(sessionExpired())
    .run(false);

  expect(browser.callTo('/api/session').headers).toEqual({ 'countersign-background': '1' });
});

test('a session that was extended by activity does not expire', async () => {
  browser.onCall = (call) => call.respond({ body: ann });

  await play(() => browser.clock.advance(35_000))
    .not.put(sessionExpired())
    .run(false);

  expect(browser.calls).toHaveLength(5);
});

test('waking past the deadline expires the session even with no network', async () => {
  browser.onCall = (call) => call.respond(NETWORK_ERROR);

  await play(async ({ state }) => {
    await browser.wakeUps.emit('focus');
    expect(state().session.status).toBe('signedIn');

    browser.clock.jump(60_000);
    await browser.wakeUps.emit('focus');
  })
    .put(sessionExpired())
    .run(false);
});

test('a 401 about the old session does not end the new one', async () => {
  await play(async ({ dispatch }) => {
    await browser.wakeUps.emit('focus');
    await dispatch(signedInElsewhere(ann));
    await browser.callTo('/api/session').respond(problemResponse('not_signed_in'));
  })
    .not.put(sessionExpired())
    .run(false);
});

test('a tab that missed a change of user catches up when it wakes', async () => {
  const bob = sampleSession('bob');
  browser.onCall = (call) => call.respond({ body: bob });

  await play(() => browser.wakeUps.emit('focus'))
    .put(signedInElsewhere(bob))
    .run(false);

  expect(browser.wakeUps.listeners.size).toBe(0);
});
