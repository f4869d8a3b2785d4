import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { eventually } from '@tests/support/eventually';
import type { ServerProcess } from '@tests/support/server/ServerProcess';

/** The environment that a server needs for `peakMib`. */
export const reportsPeakMemory = {
  NODE_OPTIONS: `--import ${pathToFileURL(join(__dirname, 'reportPeakMemory.mjs')).href}`,
};

/** The server's peak resident memory since it started. Call this only once per server. */
export async function peakMib(server: ServerProcess): Promise<number> {
  server.child?.stdin.end();

  const kib = await eventually('the peak', () => /peak (\d+) KiB/.exec(server.output)?.[1]);

  return Number(kib) / 1024;
}
