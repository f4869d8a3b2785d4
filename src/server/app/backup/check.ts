import type { Settings } from '@server/platform/config/settings';
import { migrations } from '@server/platform/db/migrate';
import type { Database, FileRow } from '@server/platform/db/tables';

import { Backup } from './Backup';
import { forEachConcurrently } from './forEachConcurrently';
import { describeFault, inspectFile } from './inspect';
import { count, type Report } from './Report';
import { withSite } from './withSite';

const PAGE_ROWS = 500;

/** Reads every file of a site, whether or not its servers are running. */
export function checkSite(settings: Settings): Promise<Report> {
  return withSite(settings, async ({ db, storage }) => {
    const faults: string[] = [];
    let sound = 0;

    await forEachConcurrently(listFiles(db), async (file) => {
      const fault = await inspectFile(storage, file);

      if (!fault) {
        sound += 1;
      } else if (await isStillListed(db, file)) {
        faults.push(`The file ${describeFault(file, fault)}.`);
      }
    });

    const verdict = faults.length === 0 ? 'no fault' : count(faults.length, 'fault');

    return { summary: `Checked ${count(sound + faults.length, 'file')}: ${verdict}.`, faults };
  });
}

export async function checkBackup({ secretKey }: Settings, folder: string): Promise<Report> {
  const backup = await Backup.open(folder, secretKey, migrations);

  await backup.verify();

  return backup.report((contents) => `The backup ${folder} is whole: ${contents}.`);
}

/** Page by page, since a snapshot that lasted for hours would make the database grow. */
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
