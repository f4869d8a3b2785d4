/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from this pattern. */
import { writeFile } from 'node:fs/promises';

import { test as base } from '@playwright/test';

import { Ceph } from '@tests/support/services/Ceph';
import { Postgres } from '@tests/support/services/Postgres';

import { Cluster } from './Cluster';

const SHARED = { scope: 'worker', timeout: 240_000 } as const;

export const test = base.extend<{ cluster: Cluster }, { postgres: Postgres; ceph: Ceph }>({
  postgres: [
    async ({}, use) => {
      const postgres = await Postgres.start();

      await use(postgres);
      await postgres.stop();
    },
    SHARED,
  ],

  ceph: [
    async ({}, use) => {
      const ceph = await Ceph.start();

      await use(ceph);
      await ceph.stop();
    },
    SHARED,
  ],

  async cluster({ postgres, ceph }, use, testInfo) {
    const cluster = await Cluster.prepare(postgres, ceph);

    try {
      await cluster.start();
      await use(cluster);
    } finally {
      await cluster.stop();

      for (const [index, { output }] of cluster.servers.entries()) {
        await writeFile(testInfo.outputPath(`server-${index + 1}.log`), output);
      }
    }
  },
});

export { expect } from '@playwright/test';
