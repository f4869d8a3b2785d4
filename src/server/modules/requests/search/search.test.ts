import { enqueue } from '@server/platform/jobs/queue';
import { withTransaction } from '@server/platform/transaction';
import { eventually } from '@tests/support/eventually';
import { actOn, defineType, signInAll } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { toCodes } from './characterCodes';
import { indexRequestsJob } from './indexRequest';

const startServer = serverPerTest();

async function setUp() {
  const server = await startServer();
  const clients = await signInAll(server);
  const { admin, colleague, approver } = clients;
  const file = (await colleague.upload('Angebot–Größe.pdf', 'sample')).body;

  await admin.post('/api/request-types', {
    definition: defineType({
      fields: [{ name: 'lines', label: 'Lines', kind: 'lineItems', required: false }],
    }),
  });

  const desks = (
    await colleague.fileRequest({
      title: 'Desks',
      amount: '1234.56',
      currency: 'EUR',
      description: `${'Filler text. '.repeat(40)}From Müller  GmbH, order PO\u20112026\u20110042.`,
      fileIds: [file.id],
    })
  ).body;

  await colleague.fileRequest({
    title: 'GmbH papers for Muller',
    amount: '91234.56',
    description: 'AB-77-X',
  });
  await colleague.post('/api/requests', {
    type: 'expense',
    title: 'Cables',
    fields: { lines: [{ item: 'Cable', quantity: '3', unitPrice: '45.10' }] },
  });
  await actOn(approver, desks, 'comments', { comment: 'Ask about the warranty 保修' });

  const search = async (q: string, client = colleague) =>
    (await client.get(`/api/requests?view=all&q=${encodeURIComponent(q)}`)).body.items;
  const find = async (q: string, client = colleague) =>
    (await search(q, client)).map(
      ({ title, matches }) => `${title}: ${matches.map(({ place }) => place).join()}`,
    );

  return { server, ...clients, desks, search, find };
}

const FOUND = {
  ...Object.fromEntries(
    [
      '1,234.56',
      '1.234,56',
      '1234.56',
      '1 234,56',
      '1\u202F234,56 €',
      "1'234.56",
      '€1,234.56',
      'EUR 1,234.56',
      '1234,56EUR',
      '１２３４．５６',
    ].map((q) => [q, ['Desks: amount']]),
  ),
  'USD 1,234.56': [],
  '45,10': ['Cables: field'],
  '135.3': ['Cables: amount'],
  '#1': ['Desks: number'],
  'angebot-groesse': ['Desks: attachment'],
  'Angebot–Größe.pdf': ['Desks: attachment'],
  warranty: ['Desks: comment'],
  保修: ['Desks: comment'],
  'desks warranty angebot 1234,56': ['Desks: title,comment,attachment,amount'],
  'cables warranty': [],
  'Müller GmbH': ['GmbH papers for Muller: title', 'Desks: description'],
  '"Müller GmbH"': ['Desks: description'],
  '„Müller\u00A0GmbH“': ['Desks: description'],
  Mueller: ['Desks: description'],
  'PO-2026-0042': ['Desks: description'],
  'AB\u201177\u2013X': ['GmbH papers for Muller: description'],
};

test('a search finds what people remember, and says where', async () => {
  const { find } = await setUp();

  for (const [q, found] of Object.entries(FOUND)) {
    expect([q, await find(q)]).toEqual([q, found]);
  }
});

test('a result quotes the words around its match', async () => {
  const { search } = await setUp();

  expect((await search('mueller'))[0].matches[0].text).toMatch(/^….{20,30}Müller GmbH, order/);
});

test('it finds nothing in a request that the person may not read', async () => {
  const { find, requester } = await setUp();

  for (const q of ['warranty', '保修', 'angebot', '1,234.56', '45.10', '#1']) {
    expect([q, await find(q, requester)]).toEqual([q, []]);
  }
});

test('a short Chinese word is found by its codes, and by a scan until they are stored', async () => {
  const { server, find, colleague, approver } = await setUp();
  const { body } = await colleague.fileRequest({
    title: '办公椅采购',
    description: '销售部，北京',
  });

  expect(await Promise.all(['采购', '椅', '办公椅采购', '北京 采购'].map((q) => find(q)))).toEqual([
    ['办公椅采购: title'],
    ['办公椅采购: title'],
    ['办公椅采购: title'],
    ['办公椅采购: description,title'],
  ]);

  for (const q of ['购采', '购销', '部北', '采购 desks', toCodes('采').trim()]) {
    expect([q, await find(q)]).toEqual([q, []]);
  }

  const { version } = (
    await actOn(approver, body, 'decisions', { decision: 'return', comment: '太贵' })
  ).body;

  await colleague.put(`/api/requests/${body.id}`, { version, title: '台灯', amount: '5' });
  expect([await find('采购'), await find('灯 贵')]).toEqual([[], ['台灯: title,comment']]);

  await server.context.db.deleteFrom('requestTexts').execute();
  expect(await find('台灯')).toEqual([]);

  await withTransaction(server.context, (tx) =>
    enqueue(tx, indexRequestsJob, [{ runAt: tx.at + 1000 }]),
  );
  expect(await find('台灯')).toEqual(['台灯: title']);
});

test('an author is found without umlauts', async () => {
  const { find, requester } = await setUp();

  await requester.fileRequest({ title: 'Lamp' });

  expect(await find('Mueller', requester)).toEqual(['Lamp: author']);
});

test('a resubmission replaces the attachments that are found, and keeps the comments', async () => {
  const { find, approver, colleague, desks } = await setUp();
  const { version } = (
    await actOn(approver, desks, 'decisions', { decision: 'return', comment: 'Too dear' })
  ).body;

  await colleague.put(`/api/requests/${desks.id}`, { version, title: 'Desks', amount: '5' });

  expect([await find('angebot'), await find('warranty dear')]).toEqual([[], ['Desks: comment']]);
});

test('the job that an upgrade queues indexes stored requests as filing does', async () => {
  const { server } = await setUp();
  const { db } = server.context;
  const readTexts = () => db.selectFrom('requestTexts').selectAll().orderBy('id').execute();
  const texts = await readTexts();

  await db.deleteFrom('requestTexts').execute();
  await withTransaction(server.context, (tx) => enqueue(tx, indexRequestsJob, [{}]));

  await eventually('the job', async () => (await readTexts()).length > 0);

  expect(await readTexts()).toEqual(texts);
  expect(texts).toHaveLength(4);
});
