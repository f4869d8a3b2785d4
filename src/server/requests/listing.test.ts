import { sql } from 'kysely';

import type { Page } from '@contract/lists';
import type { RequestSummary } from '@contract/requests';
import type { TestClient } from '@testing/server';
import { serverPerTest } from '@testing/server/serverPerTest';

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

test('each view shows a person their own part', async () => {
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
  ['strasse mu\u0308ller', ['Köhler Straße']],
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

describe('paging', () => {
  const pending = { view: 'pending', limit: '2' };

  test('goes forward and back, and a new request makes no row repeat', async () => {
    const { requester, approver } = await withRequests(['A', 'B', 'C', 'D', 'E']);
    const turn = (cursor: string | null) => list(approver, { ...pending, cursor });

    const first = await list(approver, pending);
    const second = await turn(first.nextCursor);
    const third = await turn(second.nextCursor);

    expect(first).toMatchObject({ titles: ['E', 'D'], total: 5, previousCursor: null });
    expect(second.titles).toEqual(['C', 'B']);
    expect(third).toMatchObject({ titles: ['A'], total: 5, nextCursor: null });
    expect(await turn(third.previousCursor)).toEqual(second);
    expect(await turn(second.previousCursor)).toEqual(first);

    await requester.fileRequest({ title: 'F' });

    expect((await turn(first.nextCursor)).titles).toEqual(['C', 'B']);
  });

  test('leads from a last page whose only row has gone to the page before it', async () => {
    const { approver, approve } = await withRequests(['A', 'B', 'C', 'D', 'E']);
    const turn = (cursor: string | null) => list(approver, { ...pending, cursor });
    const second = await turn((await list(approver, pending)).nextCursor);

    await approve('A');

    const emptied = await turn(second.nextCursor);

    expect(emptied).toMatchObject({ titles: [], total: 4 });
    expect(await turn(emptied.previousCursor)).toMatchObject({
      titles: ['C', 'B'],
      nextCursor: null,
    });
  });

  test('stops counting at 10,000, and says so', async () => {
    const { server, requester } = await withRequests(['A']);

    await sql`
      with recursive copies (n) as (select 2 union all select n + 1 from copies where n < 10000)
      insert into requests
      select 'copy-' || n, n + 10, type, author_id, title, minor_units, currency, status, version,
        created_at, updated_at, search_text, description
      from requests, copies
    `.execute(server.context.db);

    expect(await list(requester, {})).toMatchObject({ total: 10_000, totalIsCapped: false });

    await requester.fileRequest();

    expect(await list(requester, {})).toMatchObject({ total: 10_000, totalIsCapped: true });
  });
});

test.each([
  ['cursor=nonsense', { field: 'cursor', code: 'invalid' }],
  ['limit=201', { field: 'limit', code: 'too_big', params: { limit: 200 } }],
  ['limit=0', { field: 'limit', code: 'too_small' }],
  ['limit=many', { field: 'limit', code: 'invalid' }],
  ['view=everyone', { field: 'view', code: 'invalid' }],
])('?%s is refused by name', async (query, fault) => {
  const { requester } = await withRequests([]);

  expect((await requester.get(`/api/requests?${query}`)).body).toMatchObject({
    status: 400,
    errors: [fault],
  });
});
