import type { Page } from '@contract/http/lists';
import { limits } from '@contract/limits';
import type { Engine } from '@server/platform/db/engine';
import { ServerProcess } from '@tests/support/server/ServerProcess';
import type { TestClient } from '@tests/support/server/TestClient';

import { type Comparison, interleave } from './Comparison';
import { openSeededSite } from './seed/seededSite';
import { items, quoteNumberOf, shortWordOf, suppliers } from './seed/vocabulary';
import { millisecondsFor, percentile } from './statistics';

const ROUNDS = 5;
const VISITS = 120;

const deciders = ['admin-0', 'approver-0', 'approver-1'];
const everyone = [...deciders, 'requester-0'];

/** The calls that a page makes on its nth visit. */
type Visit = (client: TestClient, turn: number) => string[] | Promise<string[]>;

const pages: [name: string, visitors: string[], visit: Visit][] = [
  ['Pending', deciders, () => ['/api/requests?view=pending']],
  ['a page halfway down Processed', deciders, async (client) => [await findDeepPage(client)]],
  ['Processed by amount', deciders, () => ['/api/requests?view=processed&sort=largest']],
  ['all requests', deciders, () => ['/api/requests?view=all']],
  [
    'the home page',
    everyone,
    () => [
      '/api/requests?view=pending&status=pending&limit=5',
      '/api/requests?view=mine&status=returned&limit=5',
      '/api/requests?view=mine&status=pending&limit=5',
      '/api/overview?timeZone=Europe/Berlin',
    ],
  ],
  ['search for a word in one request', deciders, search((turn) => quoteNumberOf(1 + turn * 13))],
  [
    'search for two Chinese characters',
    deciders,
    search((turn) => encodeURIComponent(shortWordOf(1 + turn * 13))),
  ],
  ['search for a word in 1 of 500', deciders, search((turn) => suppliers[turn % suppliers.length])],
  ['search for a word in 1 of 40', deciders, search((turn) => items[turn % items.length])],
];

/** With 5,000 people in a tree and 200 groups. `requester-0` is a manager. */
const organisedPages: typeof pages = ['admin-0', 'approver-0', 'requester-0'].map((visitor) => [
  `Pending of ${visitor} among 5,000 people`,
  [visitor],
  () => ['/api/requests?view=pending'],
]);

export async function* measureScale(
  engine: Engine,
  isOrganised = false,
): AsyncGenerator<Comparison> {
  await using largeSite = await openSeededSite(engine, 1_000_000, isOrganised);
  await using smallSite = await openSeededSite(engine, 10_000, isOrganised);
  await using large = await ServerProcess.start({
    environment: largeSite.environment,
    accounts: false,
  });
  await using small = await ServerProcess.start({
    environment: smallSite.environment,
    accounts: false,
  });

  for (const [name, visitors, visit] of isOrganised ? organisedPages : pages) {
    const onLarge = await warmUp(large, visitors, visit);
    const onSmall = await warmUp(small, visitors, visit);

    yield {
      what: `${name}, p95 at 1,000,000 (${engine})`,
      beside: 'at 10,000',
      unit: 'ms',
      rounds: await interleave(ROUNDS, onLarge, onSmall),
      reach: { ratioAtMost: /^search|by amount/.test(name) ? 2 : 1.3 },
    };
  }
}

/** Returns the function that times a round. The visitors take turns, one visit at a time. */
async function warmUp(
  server: ServerProcess,
  visitors: string[],
  visit: Visit,
): Promise<(round: number) => Promise<number>> {
  const clients = await Promise.all(visitors.map((username) => server.signIn(username)));

  async function timeRound(round: number): Promise<number> {
    const times: number[] = [];

    for (let turn = round * VISITS; times.length < VISITS; turn++) {
      const client = clients[turn % clients.length] as TestClient;
      const paths = await visit(client, turn);

      times.push(await millisecondsFor(() => Promise.all(paths.map((path) => read(client, path)))));
    }

    return percentile(times, 0.95);
  }

  await timeRound(ROUNDS);

  return timeRound;
}

/** The same queries as the console's search box sends, for each of its three lists. */
function search(wordFor: (turn: number) => string | undefined): Visit {
  const views = ['mine', 'pending', 'processed'];

  return (_client, turn) => {
    const view = views[Math.floor(turn / deciders.length) % views.length];

    return [`/api/requests?view=${view}&q=${wordFor(turn)}&countLimit=${limits.defaultPageRows}`];
  };
}

const deepPages = new WeakMap<TestClient, string>();

/** Finds a page in the middle of the three-year sample history, by date. */
async function findDeepPage(client: TestClient): Promise<string> {
  if (!deepPages.has(client)) {
    const middle = new Date(Date.now() - 1.5 * 365 * 24 * 60 * 60 * 1000)
      .toISOString()
      .slice(0, 10);
    const { nextCursor } = await read(client, `/api/requests?view=processed&to=${middle}`);

    deepPages.set(client, `/api/requests?view=processed&cursor=${nextCursor}`);
  }

  return deepPages.get(client) as string;
}

async function read(client: TestClient, path: string): Promise<Page<unknown>> {
  const { status, body } = await client.get<Page<unknown>>(path);

  if (status !== 200) {
    throw new Error(`${path} failed with status ${status}.`);
  }

  return body;
}
