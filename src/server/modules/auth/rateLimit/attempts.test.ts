import type { TestClient, TestServer } from '@tests/support/server';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const behindProxy = { environment: { TRUST_PROXY: 'true' } };

function from(server: TestServer, address: string): TestClient {
  return server.client({ 'x-forwarded-for': address });
}

async function guess(client: TestClient, identifiers: string[]): Promise<number[]> {
  const responses = await Promise.all(identifiers.map((name) => client.signIn(name, 'a guess')));

  return responses.map(({ status }) => status).sort();
}

function times<Value>(count: number, value: Value): Value[] {
  return Array<Value>(count).fill(value);
}

test('after five failures even the right password is throttled, and the delay grows', async () => {
  const server = await start();
  const browser = server.client();

  await guess(browser, times(5, 'requester'));

  const rejected = await browser.signIn('requester@example.com');

  expect(rejected.body).toMatchObject({
    status: 429,
    code: 'too_many_attempts',
    params: { seconds: 10 },
  });
  expect(rejected.headers.get('retry-after')).toBe('10');

  server.clock.advance(10);
  await guess(browser, ['requester']);
  expect((await browser.signIn('requester')).headers.get('retry-after')).toBe('20');

  server.clock.advance(20);
  expect((await browser.signIn('requester')).status).toBe(200);
  expect(await guess(browser, times(2, 'requester'))).toEqual([401, 401]);
});

test.each(['requester', 'nobody'])(
  'of parallel guesses at %s, only five are checked',
  async (name) => {
    const browser = (await start()).client();

    expect(await guess(browser, times(12, name))).toEqual([...times(5, 401), ...times(7, 429)]);
  },
);

test('successful sign-ins do not count, however many come at once', async () => {
  const server = await start();

  const responses = await Promise.all(
    times(12, 'requester').map((name) => server.client().signIn(name)),
  );

  expect(responses.map(({ status }) => status)).toEqual(times(12, 200));
});

test('guesses from many addresses are throttled, but the owner can still sign in', async () => {
  const server = await start(behindProxy);

  for (const host of [1, 2, 3, 4]) {
    await guess(from(server, `192.0.2.${host}`), times(5, 'requester'));
  }

  expect(await guess(from(server, '192.0.2.5'), times(3, 'requester'))).toEqual([401, 429, 429]);
  expect((await from(server, '198.51.100.1').signIn('requester')).status).toBe(200);
});

test('one address that tries many accounts is throttled', async () => {
  const server = await start(behindProxy);
  const names = Array.from({ length: 52 }, (_, index) => `user${index}`);

  expect(await guess(from(server, '192.0.2.1'), names)).toEqual([...times(50, 401), 429, 429]);
  expect(await guess(from(server, '192.0.2.2'), ['user1'])).toEqual([401]);
});

test('the addresses of one IPv6 network count as one', async () => {
  const server = await start(behindProxy);

  await guess(from(server, '2001:db8::1'), times(5, 'requester'));

  expect(await guess(from(server, '2001:db8::2'), ['requester'])).toEqual([429]);
});

test('without TRUST_PROXY, a caller cannot spoof its address', async () => {
  const server = await start();

  await guess(from(server, '192.0.2.1'), times(5, 'requester'));

  expect(await guess(from(server, '192.0.2.2'), ['requester'])).toEqual([429]);
});

test('failed attempts survive a restart', async () => {
  const first = await start();

  await guess(first.client(), times(5, 'requester'));

  const second = await start({ environment: { DATA_DIR: first.dataDir } });

  second.clock.advance((first.clock.now() - second.clock.now()) / 1000);
  expect(await guess(second.client(), ['requester'])).toEqual([429]);
});
