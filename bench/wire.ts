import { ServerProcess } from '@tests/support/server/ServerProcess';

import type { Comparison } from './Comparison';
import { openSeededSite } from './seed/seededSite';

export async function* measureWire(): AsyncGenerator<Comparison> {
  await using site = await openSeededSite('sqlite', 10_000);
  await using server = await ServerProcess.start({
    environment: site.environment,
    accounts: false,
  });

  const admin = await server.signIn('admin-0');
  // `fetch` accepts gzip and unpacks it, and leaves the header as it was sent.
  const { headers, bytes } = await admin.get('/api/requests?view=all&limit=200');

  yield {
    what: 'a 200-row list on the wire',
    beside: 'its JSON',
    unit: 'KB',
    rounds: [[Number(headers.get('content-length')) / 1000, bytes.length / 1000]],
    reach: { ratioAtMost: 0.25 },
  };
}
