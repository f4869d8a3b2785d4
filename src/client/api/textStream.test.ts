import { call } from 'typed-redux-saga';

import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga } from '@tests/support/client/playSaga';
import { problemResponse, sampleSession } from '@tests/support/client/samples';
import { eventually } from '@tests/support/eventually';

import { throughGate } from './gate';
import { createReadStream } from './http';

test('a stream that meets a cookie which was just replaced tries again, and ends no session', async () => {
  const browser = new FakeBrowser();
  const { body } = problemResponse('not_signed_in', { params: { seconds: 1 } });
  const responses = [Response.json(body, { status: 401 }), new Response('data: {}\n')];
  const readStream = createReadStream(async () => responses.shift());
  const texts = [];

  const read = (headers) =>
    call(readStream, { url: '/', headers }, new AbortController().signal, (text) =>
      texts.push(text),
    );

  const { storeState } = await playSaga(() => throughGate(read), {
    browser,
    session: sampleSession('ann'),
    async script() {
      await eventually('the second attempt', async () => {
        await browser.clock.advance(1000);

        return texts.length > 0;
      });
    },
  }).run(false);

  expect(texts).toEqual(['data: {}\n']);
  expect(storeState.session.status).toBe('signedIn');
});
