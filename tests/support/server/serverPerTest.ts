import { cleanUpAfterEach } from '../jest/cleanUpAfterEach';
import { startTestServer, type TestServer, type TestServerOptions } from './startTestServer';

/**
 * Call this at the top of a Jest file. Returns a `startTestServer` whose servers are closed after
 * each test. It is not exported from the index, which is also loaded outside Jest.
 */
export function serverPerTest(): (options?: TestServerOptions) => Promise<TestServer> {
  const defer = cleanUpAfterEach();

  return async (options) => {
    const server = await startTestServer(options);

    defer(server.close);

    return server;
  };
}
