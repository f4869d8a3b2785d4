import { siteValue } from '@server/platform/db/siteValues';
import type { Database } from '@server/platform/db/tables';

/** What the database remembers of an extension, also after it is removed. */
export interface ExtensionRecord {
  /** Those that have been applied, in order. */
  migrations: string[];
  /** As the database spells them. Each comes after the tables that it references. */
  tables: string[];
  /** Every permission that it has ever declared, with the built-in roles that have it. */
  permissions: Record<string, string[]>;
  /** Its rows have been restored from a backup, and wait in `parkedRows` for its tables. */
  isParked?: boolean;
}

const stored = siteValue('extensions');

/** By the extension's name. */
export async function readRecords(db: Database): Promise<Record<string, ExtensionRecord>> {
  const records = JSON.parse((await stored.read(db)) ?? '{}') as object;

  // With no prototype, since `constructor` is a valid name.
  return Object.assign(Object.create(null) as Record<string, ExtensionRecord>, records);
}

export async function writeRecord(
  db: Database,
  name: string,
  record: ExtensionRecord,
): Promise<void> {
  await stored.write(db, JSON.stringify({ ...(await readRecords(db)), [name]: record }));
}
