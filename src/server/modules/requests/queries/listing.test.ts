import { sql } from 'kysely';

import type { Page } from '@contract/http/lists';
import type { RequestSummary } from '@contract/requests/requests';
import type { TestClient } from '@tests/support/server';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

async function list(client: TestClient, query: Record<string, string | null>) {
  const search = new URLSearchParams(query as Record<string, string>);
  const { body } = await client.get<Page<RequestSummary>>(`/api/requests?${search}`);

  return { ...body, titles: body.items.map(({ title }) => title) };
}

async function withRequests(titles: string[]) {
  const server = await start();
  const [requester, approver] = [await server.signIn('requester'), await server.signIn('approver')];
  const ids = new Map<string, string>();

  for (const title of titles) {
    ids.set(title, (await requester.fileRequest({ title })).body.id);
  }

  const approve = (title: string) =>
    approver.post(`/api/requests/${ids.get(title)}/decisions`, { decision: 'approve', version: 1 });

  return { server, requester, approver, approve };
}

test.each([
  [2, { total: 2, totalIsCapped: true }],
  [3, { total: 3, totalIsCapped: true }],
  [4, { total: 4, totalIsCapped: false }],
])(
  'every page of four matches gives the same total with a countLimit of %i',
  async (cap, total) => {
    const { requester } = await withRequests(['Anvil A', 'Anvil B', 'Anvil C', 'Anvil D', 'Bolt']);
    const query = { q: 'anvil', limit: '2', countLimit: String(cap) };
    const first = await list(requester, query);

    expect(first).toMatchObject(total);
    expect(await list(requester, { ...query, cursor: first.nextCursor })).toMatchObject(total);
  },
);

test('each view lists the right requests for each user', async () => {
  const { server, requester, approver, approve } = await withRequests(['A', 'B']);
  const [admin, colleague] = [await server.signIn('admin'), await server.signIn('colleague')];

  await approver.fileRequest({ title: 'Own' });
  await approve('A');

  const views = async (client: TestClient) => ({
    mine: (await list(client, {})).titles,
    pending: (await list(client, { view: 'pending' })).titles,
    processed: (await list(client, { view: 'processed' })).titles,
  });

  expect(await views(requester)).toEqual({ mine: ['B', 'A'], pending: [], processed: [] });
  expect(await views(approver)).toEqual({ mine: ['Own'], pending: ['B'], processed: ['A'] });
  expect(await views(admin)).toEqual({ mine: [], pending: ['Own', 'B'], processed: [] });
  expect(await views(colleague)).toEqual({ mine: [], pending: [], processed: [] });
  expect((await list(requester, { status: 'approved' })).titles).toEqual(['A']);
});

test('processed requests are listed by their latest decision', async () => {
  const { server, approver, approve } = await withRequests(['A', 'B']);

  await approve('B');
  server.clock.advance(1);
  await approve('A');

  expect((await list(approver, { view: 'processed' })).titles).toEqual(['A', 'B']);
});

test.each([
  ['KÖHLER', ['Köhler Straße']],
  ['strasse ko\u0308hler', ['Köhler Straße']],
  ['報告', ['年度報告書']],
  ['R&D 50%', ['R&D 50% off!']],
  ['%', ['R&D 50% off!']],
  ['!', ['R&D 50% off!']],
  ['_', []],
  ["' or 1=1 --", []],
  ['#2', ['年度報告書']],
])('a search for %j finds %j', async (q, titles) => {
  const { requester } = await withRequests(['Köhler Straße', '年度報告書', 'R&D 50% off!']);

  expect(await list(requester, { q })).toMatchObject({ titles, total: titles.length });
});

test('search matches loosely, in any part of a request', async () => {
  const { server, approver } = await withRequests([]);
  const colleague = await server.signIn('colleague');
  const lineItems = [{ item: 'Łożysko', quantity: '1', unitPrice: '12.50' }];

  await colleague.fileRequest({ title: 'Müller Straße İzmir ılık ΟΔΌΣ ＡＢＣ ｶﾞｽ' });
  await colleague.fileRequest({ description: 'a_b', fields: { supplier: 'Søren', lineItems } });

  const found = async (q: string) =>
    (await list(approver, { view: 'pending', q })).items.map(({ number }) => number);

  for (const q of ['muller', 'MÜLLER', 'STRAẞE', 'izmir', 'ILIK', 'οδοσ', 'οδός', 'abc', 'ガス']) {
    expect([q, await found(q)]).toEqual([q, [1]]);
  }

  for (const q of ['lozysko', 'soren', '_', '2', '#2', 'chen lamp']) {
    expect([q, await found(q)]).toEqual([q, [2]]);
  }

  expect(await found('mei')).toEqual([2, 1]);
  expect(await found('カス')).toEqual([]);
});

test('search reflects an edit, and treats special characters as text', async () => {
  const { requester } = await withRequests([]);
  const { body: filed } = await requester.fileRequest({ title: 'Anvil' });
  const title = 'Pipe 3/4" (NOT a*b)';

  await requester.put(`/api/requests/${filed.id}`, { title, amount: '5', version: filed.version });

  expect((await list(requester, { q: 'anvil' })).titles).toEqual([]);
  expect((await list(requester, { q: '3/4" (NOT a*b)' })).titles).toEqual([title]);
});

test('amounts are filtered and sorted as plain numbers, across pages and currencies', async () => {
  const { requester } = await withRequests([]);
  const prices = [
    ['500', 'JPY'],
    ['20.10', 'USD'],
    ['20.101', 'KWD'],
    ['7', 'JPY'],
  ];

  for (const [amount, currency] of prices) {
    await requester.fileRequest({ title: amount, amount, currency });
  }

  const titles = async (query: Record<string, string>) => (await list(requester, query)).titles;
  const first = await list(requester, { sort: 'largest', limit: '2' });
  const second = await list(requester, { sort: 'largest', limit: '2', cursor: first.nextCursor });

  expect([...first.titles, ...second.titles]).toEqual(['500', '20.101', '20.10', '7']);
  expect(await titles({ sort: 'smallest', currency: 'JPY' })).toEqual(['7', '500']);
  expect(await titles({ minAmount: '20.1', maxAmount: '20.1' })).toEqual(['20.10']);
  expect(await titles({ sort: 'oldest', minAmount: '20.101' })).toEqual(['500', '20.101']);
});

test('type and author narrow a list, and never widen it', async () => {
  const { server, requester, approver } = await withRequests(['A']);
  const colleague = await server.signIn('colleague');
  const authorId = (await server.user('colleague')).id;

  await colleague.fileRequest({ type: 'work-order', title: 'B' });

  expect((await list(approver, { view: 'pending', type: 'work-order' })).titles).toEqual(['B']);
  expect((await list(approver, { view: 'all', authorId })).titles).toEqual(['B']);
  expect((await list(requester, { view: 'all', authorId })).titles).toEqual([]);
});

test('a date filter covers the whole day in the reader’s time zone, even one of 25 hours', async () => {
  const { server } = await withRequests([]);

  for (const title of ['04T06:59', '04T07:00', '05T07:59', '05T08:00']) {
    server.clock.advance((Date.parse(`2040-11-${title}Z`) - server.clock.now()) / 1000);
    await (await server.signIn('requester')).fileRequest({ title });
  }

  const requester = await server.signIn('requester');
  const day = { from: '2040-11-04', to: '2040-11-04', sort: 'oldest' };

  expect((await list(requester, day)).titles).toEqual(['04T06:59', '04T07:00']);
  expect((await list(requester, { ...day, timeZone: 'America/Los_Angeles' })).titles).toEqual([
    '04T07:00',
    '05T07:59',
  ]);
});

describe('paging', () => {
  const pending = { view: 'pending', limit: '2' };

  test('goes forward and back, and a new request makes no row repeat', async () => {
    const { requester, approver } = await withRequests(['A', 'B', 'C', 'D', 'E']);
    const pageAt = (cursor: string | null) => list(approver, { ...pending, cursor });

    const first = await list(approver, pending);
    const second = await pageAt(first.nextCursor);
    const third = await pageAt(second.nextCursor);

    expect(first).toMatchObject({ titles: ['E', 'D'], total: 5, previousCursor: null });
    expect(second.titles).toEqual(['C', 'B']);
    expect(third).toMatchObject({ titles: ['A'], total: 5, nextCursor: null });
    expect(await pageAt(third.previousCursor)).toEqual(second);
    expect(await pageAt(second.previousCursor)).toEqual(first);

    await requester.fileRequest({ title: 'F' });

    expect((await pageAt(first.nextCursor)).titles).toEqual(['C', 'B']);
  });

  test('links back to the previous page from a last page that has become empty', async () => {
    const { approver, approve } = await withRequests(['A', 'B', 'C', 'D', 'E']);
    const pageAt = (cursor: string | null) => list(approver, { ...pending, cursor });
    const second = await pageAt((await list(approver, pending)).nextCursor);

    await approve('A');

    const emptied = await pageAt(second.nextCursor);

    expect(emptied).toMatchObject({ titles: [], total: 4 });
    expect(await pageAt(emptied.previousCursor)).toMatchObject({
      titles: ['C', 'B'],
      nextCursor: null,
    });
  });

  test('stops counting at 10,000, and says so', async () => {
    const { server, requester } = await withRequests(['Anvil']);

    const columns = sql`type, type_revision, author_id, title, minor_units, currency, face_value,
      status, version, round, readers_id, queue_id, created_at, updated_at, submitted_at, steps,
      search_text, fields, description`;

    await sql`
      with recursive copies (n) as (select 2 union all select n + 1 from copies where n < 10000)
      insert into requests
        (id, number, ${columns})
      select 'copy-' || n, n + 10, ${columns}
      from requests, copies
    `.execute(server.context.db);

    expect(await list(requester, {})).toMatchObject({ total: 10_000, totalIsCapped: false });

    await requester.fileRequest();

    expect(await list(requester, {})).toMatchObject({ total: 10_000, totalIsCapped: true });
    expect(await list(requester, { q: 'anvil' })).toMatchObject({
      total: 10_000,
      totalIsCapped: false,
    });
    expect(await list(requester, { q: 'anvil', countLimit: '30' })).toMatchObject({
      total: 30,
      totalIsCapped: true,
    });
  });
});

test.each([
  ['from=2026-02-30', { field: 'from', code: 'invalid_date' }],
  ['timeZone=Mars', { field: 'timeZone', code: 'invalid' }],
  ['minAmount=1,5', { field: 'minAmount', code: 'invalid_amount' }],
  ['cursor=nonsense', { field: 'cursor', code: 'invalid' }],
  ['limit=201', { field: 'limit', code: 'too_big', params: { limit: 200 } }],
  ['limit=0', { field: 'limit', code: 'too_small' }],
  ['limit=many', { field: 'limit', code: 'invalid' }],
  ['view=everyone', { field: 'view', code: 'invalid' }],
])('?%s is rejected, and the error names the parameter', async (query, error) => {
  const { requester } = await withRequests([]);

  expect((await requester.get(`/api/requests?${query}`)).body).toMatchObject({
    status: 400,
    errors: [error],
  });
});
