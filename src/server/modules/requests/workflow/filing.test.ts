import type { NewRequest } from '@contract/requests/requestInputs';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

test('a purchase order is filed with its attachments, in their order and once each', async () => {
  const requester = await (await start()).signIn('requester');
  const first = (await requester.upload('a.txt', 'a')).body;
  const second = (await requester.upload('b.txt', 'b')).body;

  const { status, body } = await requester.fileRequest({
    title: ' Desk lamp ',
    amount: '12.5',
    description: 'Two lines\nof text',
    fileIds: [second.id, first.id, second.id],
  });

  expect(status).toBe(201);
  expect(body).toMatchObject({
    number: 1,
    title: 'Desk lamp',
    amount: '12.50',
    currency: 'USD',
    description: 'Two lines\nof text',
    status: 'pending',
    version: 1,
    attachmentCount: 2,
    files: [second, first],
    timeline: [{ kind: 'filed', actor: { name: 'Jonas Müller' } }],
    can: { decide: false },
  });
});

test.each([
  ['9999999999999.99', 'USD'],
  ['1200', 'JPY'],
  ['0.001', 'KWD'],
])('%s %s is kept exactly', async (amount, currency) => {
  const requester = await (await start()).signIn('requester');

  expect((await requester.fileRequest({ amount, currency })).body).toMatchObject({
    amount,
    currency,
  });
});

test('a request right at every limit is accepted, with an emoji as one character', async () => {
  const requester = await (await start()).signIn('requester');
  const uploads = await Promise.all(Array.from({ length: 100 }, () => requester.upload('a', 'a')));
  const texts = { title: '😀'.repeat(200), description: '報'.repeat(20_000) };

  const { body } = await requester.fileRequest({
    ...texts,
    fileIds: uploads.map((upload) => upload.body.id),
  });

  expect(body).toMatchObject({ ...texts, attachmentCount: 100 });
});

test.each<[string, string, object, object?]>([
  ['title', 'required', { title: undefined }],
  ['title', 'required', { title: '   ' }],
  ['title', 'too_long', { title: 'x'.repeat(201) }, { limit: 200 }],
  ['title', 'invalid', { title: 'a\0b' }],
  ['description', 'too_long', { description: 'x'.repeat(20_001) }, { limit: 20_000 }],
  ['type', 'invalid', { type: 'wish' }],
  ['amount', 'invalid', { amount: 12.5 }],
  ['amount', 'invalid_amount', { amount: '0' }],
  ['amount', 'invalid_amount', { amount: '-5' }],
  ['amount', 'too_many_decimals', { amount: '1.005' }, { limit: 2 }],
  ['currency', 'invalid', { currency: 'dollars' }],
  ['fileIds', 'too_many', { fileIds: Array(101).fill('x') }, { limit: 100 }],
])(
  'a bad %s is reported as %s, and nothing is filed (case %#)',
  async (...[field, code, values, params]) => {
    const requester = await (await start()).signIn('requester');

    const { body } = await requester.fileRequest(values as Partial<NewRequest>);

    expect(body).toMatchObject({
      status: 400,
      code: 'invalid_input',
      errors: [{ field, code, ...(params && { params }) }],
    });
    expect((await requester.get('/api/requests')).body).toMatchObject({ total: 0 });
  },
);

test('nobody attaches another person’s file, even one that they may read', async () => {
  const server = await start();
  const [requester, approver] = [await server.signIn('requester'), await server.signIn('approver')];
  const theirs = (await requester.upload('a.txt', 'a')).body;
  const own = (await approver.upload('b.txt', 'b')).body;

  await requester.fileRequest({ fileIds: [theirs.id] });

  const { body } = await approver.fileRequest({ fileIds: [own.id, theirs.id] });

  expect(body).toMatchObject({
    status: 400,
    errors: [{ field: 'fileIds.1', code: 'unknown_file' }],
  });
  expect((await approver.get('/api/requests')).body).toMatchObject({ total: 0 });
});

test('a request is visible only to its author and those who may decide it', async () => {
  const server = await start();
  const { id } = (await (await server.signIn('requester')).fileRequest()).body;
  const readAs = async (name: string) => (await server.signIn(name)).get(`/api/requests/${id}`);

  expect((await readAs('requester')).body).toMatchObject({ can: { decide: false } });
  expect((await readAs('approver')).body).toMatchObject({ can: { decide: true } });
  expect((await readAs('admin')).body).toMatchObject({ can: { decide: true } });
  expect((await readAs('colleague')).body).toMatchObject({ status: 404, code: 'not_found' });
});
