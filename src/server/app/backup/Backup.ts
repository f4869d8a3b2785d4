import { existsSync } from 'node:fs';
import { join } from 'node:path';

import { validate as isId } from 'uuid';

import type { FileRow } from '@server/modules/files';
import type { Migrations } from '@server/platform/db/migrate';
import { diskStorageIn } from '@server/platform/storage/diskStorage';
import type { FileStorage } from '@server/platform/storage/FileStorage';

import { forEachConcurrently } from './forEachConcurrently';
import { type Damage, describeDamage, inspectFile } from './inspect';
import { readMatchingKey } from './keys';
import { damagedBackup, type Manifest, readManifest } from './manifest';
import { count, type Report } from './Report';
import { inspectTable, readFileRows } from './tableFiles';
import { dataTablesOf } from './tables';

/** A read-only view of a backup folder. */
export class Backup {
  readonly storage: FileStorage;

  private constructor(
    readonly folder: string,
    readonly manifest: Manifest,
    readonly key: string,
  ) {
    this.storage = diskStorageIn(join(folder, 'files'));
  }

  static async open(
    folder: string,
    secretKey: string | undefined,
    known: Migrations,
  ): Promise<Backup> {
    const manifest = await readManifest(folder, known);
    const keySource = { secretKey, folder, owner: 'the backup' };

    return new Backup(folder, manifest, await readMatchingKey(keySource, manifest.keyFingerprint));
  }

  /** Reads every byte, and throws on the first corrupt table or file. */
  async verify(): Promise<void> {
    const { folder, manifest } = this;
    const unlisted = dataTablesOf(manifest.schema).find(
      (table) => !manifest.tables.some(({ name }) => name === table),
    );

    if (unlisted) {
      throw damagedBackup(folder, `manifest.json does not list the table ${unlisted}`);
    }

    for (const table of manifest.tables) {
      const damage = await inspectTable(folder, table);

      if (damage) {
        throw damagedBackup(folder, `tables/${table.name}.ndjson ${damage}`);
      }
    }

    await this.forEachFile((file) => inspectFile(this.storage, file));
  }

  /** Throws if `handle` reports a file in the backup as damaged. */
  async forEachFile(handle: (file: FileRow) => Promise<Damage | undefined>): Promise<void> {
    const lost = new Set(this.manifest.lostFiles);

    await forEachConcurrently(readFileRows(this.folder), async (file) => {
      // The id is used in a path, so it is validated first.
      if (!isId(file.id)) {
        throw damagedBackup(this.folder, `${JSON.stringify(file.id)} is not the id of a file`);
      }

      const damage = lost.has(file.id) ? undefined : await handle(file);

      if (damage) {
        throw damagedBackup(this.folder, `files/${describeDamage(file, damage)}`);
      }
    });
  }

  hasFile(id: string): boolean {
    return existsSync(join(this.folder, 'files', id)) || this.manifest.lostFiles.includes(id);
  }

  /** `summarise` builds the summary from a description of the backup's contents. */
  report(summarise: (contents: string) => string): Report {
    const { tables, lostFiles, createdAt } = this.manifest;
    const rows = tables.reduce((sum, table) => sum + table.rows, 0);
    const files = (tables.find(({ name }) => name === 'files')?.rows ?? 0) - lostFiles.length;

    return {
      summary: summarise(`${count(rows, 'row')} and ${count(files, 'file')} as of ${createdAt}`),
      errors: lostFiles.map((id) => `The file ${id} was already lost when the backup was taken.`),
    };
  }
}
