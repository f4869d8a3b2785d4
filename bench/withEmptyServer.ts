import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { addUser } from '@tests/support/server/addUser';

import { BUILT_SERVER, NodeServer } from './NodeServer';

export async function withFolder<Result>(
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'countersign-bench-'));

  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Lends a freshly started production build with no data, and a requester's cookie. */
export function withEmptyServer<Result>(
  use: (server: NodeServer, cookie: string) => Promise<Result>,
): Promise<Result> {
  return withFolder(async (dataDir) => {
    await addUser({ dataDir }, { username: 'requester' });
    await using server = await NodeServer.start(BUILT_SERVER, { DATA_DIR: dataDir });

    return await use(server, (await server.signIn('requester')).cookieHeader);
  });
}
