import { afterEach } from '@jest/globals';

import { startTestServer, type TestServer, type TestServerOptions } from './startTestServer';

/**
 * Call it at the top of a Jest file. It gives a `startTestServer` whose servers are closed after
 * each test. It is not in the index, which is also loaded outside Jest.
 */
export function serverPerTest(): (options?: TestServerOptions) => Promise<TestServer> {
  const servers: TestServer[] = [];

  afterEach(async () => {
    await Promise.all(servers.splice(0).map((server) => server.close()));
  });

  return async (options) => {
    const server = await startTestServer(options);

    servers.push(server);

    return server;
  };
}
