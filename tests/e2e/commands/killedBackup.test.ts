import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, watch } from 'node:fs';
import path from 'node:path';

import { BUILT_SERVER, DIST, ServerProcess } from '../../support/server/ServerProcess';
import { temporaryFolder } from '../../support/temporaryFolder';
import { expect, test } from '../support/test';

const FILES = 40;

const optionsFor = (DATA_DIR: string) => ({
  env: { DATA_DIR },
  cwd: DIST,
  encoding: 'utf8' as const,
});
const countersign = (dataDir: string, ...words: string[]) =>
  spawnSync(process.execPath, [BUILT_SERVER, ...words], optionsFor(dataDir));

/** Kills the command as soon as it has begun to write in `watched`. */
async function killOnWrite(watched: string, dataDir: string, ...words: string[]) {
  const child = spawn(process.execPath, [BUILT_SERVER, ...words], optionsFor(dataDir));
  const watcher = watch(watched, () => child.kill('SIGKILL'));
  const [, signal] = await once(child, 'exit');

  watcher.close();
  expect(signal).toBe('SIGKILL');
}

test('a killed backup is never restored, and a killed restore leaves the old data whole', async ({
  server,
  dataDir,
}) => {
  await using backups = await temporaryFolder();
  await using other = await ServerProcess.start();
  const [killed, whole] = ['killed', 'whole'].map((name) => path.join(backups.path, name));
  const ann = await server.signIn('requester');
  const namesOn = async (site: ServerProcess) =>
    (await (await site.signIn('requester')).get('/api/files?limit=200')).body.items.map(
      ({ name }) => name,
    );

  for (let count = 0; count < FILES; count++) {
    await ann.upload(`${count}.bin`, randomBytes(500_000));
  }

  await (await other.signIn('requester')).upload('old.txt', 'old');
  await other.stop();

  await killOnWrite(backups.path, dataDir, 'backup', killed);
  expect(existsSync(killed) && readdirSync(killed)).not.toContain('manifest.json');
  expect(countersign(other.dataDir, 'restore', killed, '--force').status).toBe(1);
  expect(countersign(dataDir, 'backup', whole).status).toBe(0);

  await killOnWrite(path.join(other.dataDir, 'files'), other.dataDir, 'restore', whole, '--force');
  expect(countersign(other.dataDir, 'check').status).toBe(0);
  await other.start();
  expect(await namesOn(other)).toEqual(['old.txt']);
  await other.stop();

  expect(countersign(other.dataDir, 'restore', whole, '--force').status).toBe(0);
  await other.start();
  expect(await namesOn(other)).toHaveLength(FILES);
});
