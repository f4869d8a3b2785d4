import { FakeReceiver } from '@mocks/webhooks/FakeReceiver';

import { post } from './post';

let receiver: FakeReceiver;

beforeEach(async () => {
  receiver = await new FakeReceiver().start();
});

afterEach(() => receiver.stop());

/** Every name leads to the test's own receiver, so a broken guard could reach nothing else. */
const resolve = jest.fn(async () => [{ address: '127.0.0.1', family: 4 }]);

function send(host: string, options = {}) {
  const { signal } = new AbortController();

  return post(new URL(`http://${host}:${receiver.port}/hook`), {
    headers: {},
    body: '{}',
    allowsPrivate: true,
    signal,
    resolve,
    ...options,
  });
}

test.each(['localhost', '127.0.0.1', '0x7f.1'])('%s is not dialled', async (host) => {
  expect(await send(host, { allowsPrivate: false })).toMatchObject({ outcome: 'blocked' });
  expect(receiver.connections).toBe(0);
});

test('a harmless name is judged by the address that it resolves to, at each attempt', async () => {
  resolve.mockClear();
  expect(await send('receiver.invalid')).toMatchObject({ outcome: 'delivered', status: 204 });
  expect(await send('receiver.invalid', { allowsPrivate: false })).toMatchObject({
    outcome: 'blocked',
  });
  expect(resolve).toHaveBeenCalledTimes(2);
  expect(receiver.connections).toBe(1);
});

test('a redirect is not followed', async () => {
  receiver.response = (response) => response.writeHead(307, { location: '/other' }).end();

  expect(await send('127.0.0.1')).toMatchObject({ outcome: 'redirected', status: 307 });
  expect(receiver.calls).toMatchObject([{ path: '/hook' }]);
});

test('silence times out, and so does a refusal that never ends, which keeps its status', async () => {
  receiver.response = () => undefined;
  expect(await send('127.0.0.1', { timeoutMs: 50 })).toMatchObject({ outcome: 'timedOut' });

  receiver.response = (response) => response.writeHead(500).write('Half');
  expect(await send('127.0.0.1', { timeoutMs: 1000 })).toEqual({
    outcome: 'refused',
    status: 500,
    detail: 'Half',
  });
});

test('only the start of a long refusal is read', async () => {
  receiver.response = (response) => response.writeHead(400).write('x'.repeat(1_000_000));

  expect((await send('127.0.0.1')).detail).toBe('x'.repeat(300));
});

test('a dropped connection, a switch of protocols and an unknown name are unreachable', async () => {
  receiver.response = (response) => response.destroy();
  expect(await send('127.0.0.1')).toMatchObject({ outcome: 'unreachable', detail: 'ECONNRESET' });

  receiver.response = (response) =>
    response.writeHead(101, { connection: 'upgrade', upgrade: 'other' }).end();
  expect(await send('127.0.0.1')).toMatchObject({ outcome: 'unreachable' });

  resolve.mockRejectedValueOnce(Object.assign(new Error('Unknown'), { code: 'ENOTFOUND' }));
  expect(await send('receiver.invalid')).toMatchObject({
    outcome: 'unreachable',
    detail: 'ENOTFOUND',
  });
});
