import type { FileRow } from '@server/modules/files';
import type { Settings } from '@server/platform/config/settings';
import type { Database } from '@server/platform/db/tables';

import { migrations } from '../database/database';
import { Backup } from './Backup';
import { forEachConcurrently } from './forEachConcurrently';
import { describeDamage, inspectFile } from './inspect';
import { count, type Report } from './Report';
import { withSite } from './withSite';

const PAGE_ROWS = 500;

/** Reads every file of a site, whether or not its servers are running. */
export function checkSite(settings: Settings): Promise<Report> {
  return withSite(settings, async ({ db, storage }) => {
    const errors: string[] = [];
    let intact = 0;

    await forEachConcurrently(listFiles(db), async (file) => {
      const damage = await inspectFile(storage, file);

      if (!damage) {
        intact += 1;
      } else if (await isStillListed(db, file)) {
        errors.push(`The file ${describeDamage(file, damage)}.`);
      }
    });

    const verdict = errors.length === 0 ? 'no fault' : count(errors.length, 'fault');

    return { summary: `Checked ${count(intact + errors.length, 'file')}: ${verdict}.`, errors };
  });
}

export async function checkBackup({ secretKey }: Settings, folder: string): Promise<Report> {
  const backup = await Backup.open(folder, secretKey, migrations);

  await backup.verify();

  return backup.report((contents) => `The backup ${folder} is whole: ${contents}.`);
}

/** Reads in pages, because a snapshot held for hours would bloat the database. */
async function* listFiles(db: Database): AsyncGenerator<FileRow> {
  const pages = db.selectFrom('files').selectAll().orderBy('id').limit(PAGE_ROWS);
  let lastId: string | undefined = '';

  while (lastId !== undefined) {
    const page: FileRow[] = await pages.where('id', '>', lastId).execute();

    yield* page;

    lastId = page.at(-1)?.id;
  }
}

async function isStillListed(db: Database, { id }: FileRow): Promise<boolean> {
  const row = await db.selectFrom('files').select('id').where('id', '=', id).executeTakeFirst();

  return row !== undefined;
}
