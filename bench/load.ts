import { join } from 'node:path';

import autocannon from 'autocannon';

import { ServerProcess } from '@tests/support/server/ServerProcess';

import { type Comparison, interleave } from './Comparison';
import { staff } from './seed/seedCompany';
import { openSeededSite } from './seed/seededSite';

const ROUNDS = 5;
const SECONDS = 5;
const PATH = '/api/requests?view=mine';

export async function* measureLoad(): AsyncGenerator<Comparison> {
  await using site = await openSeededSite('sqlite', 10_000);
  await using ours = await ServerProcess.start({ environment: site.environment, accounts: false });

  const cookies: string[] = [];
  let page = '';

  for (const { username } of staff) {
    const client = await ours.signIn(username);

    cookies.push(client.cookieHeader);
    page = (await client.get(PATH)).bytes.toString();
  }

  await using peer = await ServerProcess.start({
    entry: join(__dirname, 'peers/idleFastify.mjs'),
    environment: {
      PAGE: page,
    },
    accounts: false,
  });

  const rateOf = (server: ServerProcess) => (): Promise<number> => callsPerSecond(server, cookies);

  await interleave(1, rateOf(ours), rateOf(peer));

  yield {
    what: `list calls from ${staff.length} signed-in users`,
    beside: 'Fastify, with the same JSON and no work',
    unit: 'a second',
    rounds: await interleave(ROUNDS, rateOf(ours), rateOf(peer)),
    reach: { ratioAtLeast: 0.2 },
  };
}

/** Each user has one connection, and sends the next request as soon as a response arrives. */
async function callsPerSecond({ url }: ServerProcess, cookies: string[]): Promise<number> {
  const unused = [...cookies];

  const result = await autocannon({
    url: url + PATH,
    connections: cookies.length,
    duration: SECONDS,
    setupClient: (client) => client.setHeaders({ cookie: unused.pop() }),
  });

  if (result.errors + result.non2xx > 0) {
    throw new Error(`${result.errors + result.non2xx} calls to ${url} failed.`);
  }

  return result['2xx'] / result.duration;
}
