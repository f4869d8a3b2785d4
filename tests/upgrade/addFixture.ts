// Saves a small site as an upgrade fixture in the current format: its data folder, a backup, and a
// description of their contents.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import { takeBackup } from '@server/app/backup/takeBackup';
import { currentSchema } from '@server/app/backup/withSite';
import { runCommand } from '@server/app/commands/runCommand';
import { findFreePort } from '@tests/support/findFreePort';
import { startTestServer } from '@tests/support/server/startTestServer';

import { PUBLIC_URL } from './Contents';
import { fillSite } from './fillSite';

runCommand(async () => {
  const folder = join(__dirname, 'fixtures', currentSchema);

  // Fails if this format already has a fixture, which must stay as its release wrote it.
  await mkdir(folder);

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
});
