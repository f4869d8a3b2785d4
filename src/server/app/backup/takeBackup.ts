import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';

import type { Settings } from '@server/platform/config/settings';
import { keyFingerprint } from '@server/platform/crypto/keyFingerprint';
import { SecretBox } from '@server/platform/crypto/SecretBox';
import { inSnapshot } from '@server/platform/db/database';
import type { Database } from '@server/platform/db/tables';
import { StartupError } from '@server/platform/errors/StartupError';
import { openDiskStorage, syncFolder } from '@server/platform/storage/diskStorage';
import type { FileStorage } from '@server/platform/storage/FileStorage';
import { withDeletionsHeld } from '@server/platform/storage/withDeletionsHeld';

import { saveExtensionTables } from './extensionTables';
import { forEachConcurrently } from './forEachConcurrently';
import { copyFile, describeDamage } from './inspect';
import { readMatchingKey, stageKey } from './keys';
import { FORMAT, type Manifest, writeManifest } from './manifest';
import { count, type Report } from './Report';
import { readFileRows, saveTable } from './tableFiles';
import { dataTablesOf } from './tables';
import { type Site, withSite } from './withSite';

/** Takes a consistent snapshot of a site, whether or not its servers are running. */
export function takeBackup(settings: Settings, folder: string): Promise<Report> {
  return withSite(settings, async (site) => {
    const key = await readMatchingKey(
      { secretKey: settings.secretKey, folder: settings.dataDir, owner: 'the server' },
      await keyFingerprint.read(site.db),
    );

    return inEmptyFolder(folder, () => withDeletionsHeld(site, () => save(site, key, folder)));
  });
}

async function save(
  { db, schema, storage, now }: Site,
  key: string,
  folder: string,
): Promise<Report> {
  const createdAt = new Date(now()).toISOString();
  const tables = await inSnapshot(db, (snapshot) => saveTables(snapshot, schema, folder));
  const { saved, lost } = await saveFiles(storage, folder);
  const installKey = await stageKey(key, folder, folder);

  await installKey();
  await writeManifest(folder, {
    format: FORMAT,
    schema,
    createdAt,
    keyFingerprint: new SecretBox(key).fingerprint,
    tables,
    lostFiles: [...lost.keys()],
  });

  const rows = tables.reduce((sum, table) => sum + table.rows, 0);

  return {
    summary: `Backed up ${count(rows, 'row')}, ${count(saved, 'file')} and the secret key to ${folder}.`,
    errors: [...lost.values()].map((damage) => `The file ${damage}, and was left out.`),
  };
}

async function saveTables(
  snapshot: Database,
  schema: string,
  folder: string,
): Promise<Manifest['tables']> {
  const tables: Manifest['tables'] = [];

  for (const table of dataTablesOf(schema)) {
    tables.push(await saveTable(snapshot, table, folder));
  }

  tables.push(...(await saveExtensionTables(snapshot, folder)));
  await syncFolder(join(folder, 'tables'));

  return tables;
}

/** A damaged file is skipped and reported, so that the others are still backed up. */
async function saveFiles(
  storage: FileStorage,
  folder: string,
): Promise<{ saved: number; lost: Map<string, string> }> {
  const copies = await openDiskStorage(join(folder, 'files'));
  const lost = new Map<string, string>();
  let saved = 0;

  await forEachConcurrently(readFileRows(folder), async (file) => {
    const damage = await copyFile(storage, copies, file);

    if (damage) {
      lost.set(file.id, describeDamage(file, damage));
    } else {
      saved += 1;
    }
  });

  if (saved === 0 && lost.size > 1) {
    throw new StartupError(
      'None of the files is in the storage; set DATA_DIR, S3_BUCKET and S3_PREFIX as the server has them.',
    );
  }

  return { saved, lost };
}

/** After an error the folder is empty again. */
async function inEmptyFolder(folder: string, fill: () => Promise<Report>): Promise<Report> {
  await mkdir(folder, { recursive: true, mode: 0o700 });

  if ((await listContents(folder)).length > 0) {
    throw new StartupError(`${folder} is not empty; name a new folder for each backup.`);
  }

  // If two backups start together, the second fails here.
  await mkdir(join(folder, 'tables'), { mode: 0o700 });

  try {
    return await fill();
  } catch (error) {
    for (const name of await listContents(folder)) {
      await rm(join(folder, name), { recursive: true });
    }

    throw error;
  }
}

/** The root of a freshly mounted disk counts as empty. */
async function listContents(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => name !== 'lost+found');
}
