import type { Database } from '@server/platform/db/tables';
import type { Module } from '@server/platform/module';

import { checkNames } from './checkNames';
import { migrateExtension } from './data/migrateExtension';
import { readRecords } from './data/records';
import type { Extension } from './Extension';
import { readExtension } from './readExtension';
import { toModule } from './toModule';

/** Touches no data, so a mistake in `EXTENSIONS` stops the start before anything has changed. */
export async function loadExtensions(
  entries: string[],
  builtIn: readonly Module[],
): Promise<Extension[]> {
  const extensions: Extension[] = [];

  for (const entry of entries) {
    extensions.push(await readExtension(entry));
  }

  checkNames(builtIn, extensions);

  return extensions;
}

/**
 * Migrates the extensions' tables, and returns the whole list of modules. A removed extension still
 * declares its permissions, or no admin could edit a role that has one, or that role's users.
 */
export async function installExtensions(
  db: Database,
  extensions: Extension[],
  builtIn: readonly Module[],
): Promise<Module[]> {
  for (const extension of extensions) {
    await migrateExtension(db, extension);
  }

  const loaded = [...builtIn, ...extensions.map(toModule)];
  const declared = loaded.flatMap(({ permissions = {} }) => Object.keys(permissions));
  const dormant = Object.values(await readRecords(db))
    .flatMap(({ permissions }) => Object.entries(permissions))
    .filter(([permission]) => !declared.includes(permission));

  return [...loaded, { permissions: Object.fromEntries(dormant) }];
}
