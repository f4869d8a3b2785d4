import { problemSchema } from '@contract/http/errors';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

function json(body: BodyInit, type = 'application/json') {
  return { method: 'POST', headers: { 'content-type': type }, body };
}

function nested(depth: number): string {
  const arrays = '['.repeat(depth - 1) + ']'.repeat(depth - 1);

  return `{"type":"purchase-order","title":"Deep","amount":"1","ignored":${arrays}}`;
}

test.each([
  ['an unknown route', '/api/nothing', {}, 'not_found'],
  ['an unknown method', '/api/health', { method: 'PUT' }, 'not_found'],
  ['a write to a page', '/requests', { method: 'POST' }, 'not_found'],
  ['a very long id', `/api/requests/${'x'.repeat(500)}`, {}, 'not_found'],
  ['a malformed URL', '/api/requests/100%', {}, 'malformed_request'],
  [
    'oversized headers',
    '/api/health',
    { headers: { big: 'x'.repeat(20_000) } },
    'malformed_request',
  ],
  ['broken JSON', '/api/requests', json('{"title":'), 'malformed_request'],
  ['a prototype in JSON', '/api/requests', json('{"__proto__":{}}'), 'malformed_request'],
  [
    'JSON that is not UTF-8',
    '/api/requests',
    json(Buffer.from('"ü"', 'latin1')),
    'malformed_request',
  ],
  ['no body', '/api/requests', { method: 'POST' }, 'invalid_input'],
  ['a body of another type', '/api/requests', json('{}', 'text/plain'), 'unsupported_media_type'],
  ['JSON in place of a file', '/api/upload/file', json('{}'), 'unsupported_media_type'],
])('%s gets a problem document', async (_case, path, init, code) => {
  const requester = await (await start()).signIn('requester');

  const { status, headers, body } = await requester.send(path, init);

  expect(headers.get('content-type')).toContain('application/problem+json');
  expect(problemSchema.parse(body)).toMatchObject({ code, status });
});

test.each([2, 30])('a JSON body of %d MiB is rejected with the limit', async (mebibytes) => {
  const requester = await (await start()).signIn('requester');

  const { body } = await requester.fileRequest({ description: 'x'.repeat(mebibytes * 1024 ** 2) });

  expect(body).toMatchObject({ status: 413, code: 'too_large', params: { maxBytes: 1024 ** 2 } });
});

test('JSON may be nested 32 deep and no deeper', async () => {
  const requester = await (await start()).signIn('requester');
  const send = (depth: number) => requester.send('/api/requests', json(nested(depth)));

  expect((await send(32)).status).toBe(201);
  expect((await send(33)).body).toMatchObject({ status: 400, params: { limit: 32 } });
  expect((await send(200_000)).body).toMatchObject({ status: 400, params: { limit: 32 } });
});

test('a server error is logged under an id, which the caller gets instead of the cause', async () => {
  const server = await start();
  const requester = await server.signIn('requester');
  const log = jest.spyOn(console, 'error').mockImplementation(() => undefined);

  await server.context.db.schema.dropTable('attachments').execute();

  const { body } = await requester.get('/api/requests');

  expect(body).toMatchObject({ status: 500, code: 'internal' });
  expect(JSON.stringify(body)).not.toContain('attachments');
  expect(log.mock.calls).toEqual([[expect.stringMatching(`${body.requestId}.*attachments`)]]);
});
