import path from 'node:path';

import { TEST_PASSWORD } from '@tests/support/server/addUser';
import { DIST, ServerProcess } from '@tests/support/server/ServerProcess';

import { test } from './test';

/** A `test` whose server is the demo, with its sample data and stand-ins. */
export const demoTest = test.extend({
  async server({ dataDir }, use) {
    const server = new ServerProcess(
      dataDir,
      { DEMO_PASSWORD: TEST_PASSWORD },
      path.join(DIST, 'server/demo.mjs'),
    );

    await server.start();
    await use(server);
    await server.kill();
  },
});
