// Run at a release. Saves a small site in the current format as one archive: its data folder, a
// backup, and a description of their contents.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';

import { zipSync, type Zippable } from 'fflate';

import { takeBackup } from '@server/app/backup/takeBackup';
import { currentSchema } from '@server/app/backup/withSite';
import { runCommand } from '@server/app/commands/runCommand';
import { findFreePort } from '@tests/support/findFreePort';
import { startTestServer } from '@tests/support/server/startTestServer';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { PUBLIC_URL } from './Contents';
import { fillSite } from './fillSite';
import { FIXTURES } from './unpackFixture';

runCommand(async () => {
  const { path: folder, remove } = await temporaryFolder();

  try {
    await writeSite(folder);

    // Fails if this format already has a fixture, which must stay as its release wrote it.
    await writeFile(join(FIXTURES, 'sites', `${currentSchema}.zip`), await zipFolder(folder), {
      flag: 'wx',
    });
  } finally {
    await remove();
  }
});

async function writeSite(folder: string): Promise<void> {
  const server = await startTestServer({
    environment: {
      DATA_DIR: join(folder, 'data'),
      PUBLIC_URL,
      // Nothing listens there, so the mail stays in the queue.
      SMTP_URL: `smtp://127.0.0.1:${await findFreePort()}`,
      LOG_LEVEL: 'error',
    },
  });
  const contents = await fillSite(server).finally(server.close);

  await takeBackup(server.context.settings, join(folder, 'backup'));
  await writeFile(join(folder, 'contents.json'), JSON.stringify(contents));
}

async function zipFolder(folder: string): Promise<Uint8Array> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const members: Zippable = {};

  for (const { parentPath, name } of entries.filter((entry) => entry.isFile())) {
    const file = join(parentPath, name);

    members[relative(folder, file).replaceAll(sep, '/')] = await readFile(file);
  }

  return zipSync(members, { level: 9 });
}
