import { existsSync } from 'node:fs';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import * as z from 'zod/mini';

import type { Migrations } from '@server/platform/db/migrate';
import { StartupError } from '@server/platform/errors/StartupError';
import { syncFolder } from '@server/platform/storage/diskStorage';

export const FORMAT = 1;

const MANIFEST = 'manifest.json';

const versionsSchema = z.object({
  /** The version of the folder layout. */
  format: z.int(),
  /** The last migration applied to the tables. */
  schema: z.string(),
});

const manifestSchema = z.extend(versionsSchema, {
  createdAt: z.iso.datetime(),
  keyFingerprint: z.string(),
  /** In the order in which to load them. */
  tables: z.array(
    z.object({
      name: z.string().check(z.regex(/^\w+$/)),
      rows: z.int(),
      sha256: z.string(),
      /** The extension whose table it is. */
      extension: z.optional(z.string()),
    }),
  ),
  /** The ids of files that were already missing or damaged, and so are not in the backup. */
  lostFiles: z.array(z.string()),
});

export type Manifest = z.infer<typeof manifestSchema>;

/** The manifest is written last and atomically, so a backup that has one is complete. */
export async function writeManifest(folder: string, manifest: Manifest): Promise<void> {
  const unfinished = join(folder, `${MANIFEST}.unfinished`);

  await writeFile(unfinished, `${JSON.stringify(manifest, null, 2)}\n`, {
    mode: 0o600,
    flush: true,
  });
  await syncFolder(folder);
  await rename(unfinished, join(folder, MANIFEST));
  await syncFolder(folder);
}

export async function readManifest(folder: string, known: Migrations): Promise<Manifest> {
  const content = parseJson(await readManifestText(folder));
  const { data: versions } = versionsSchema.safeParse(content);

  if (versions && (versions.format > FORMAT || !Object.hasOwn(known, versions.schema))) {
    throw new StartupError(
      `The backup ${folder} is from a newer release of Countersign (format ${versions.format}, tables ${versions.schema}); use that release.`,
    );
  }

  const { data: manifest } = manifestSchema.safeParse(content);

  if (!manifest) {
    throw damagedBackup(folder, `${MANIFEST} cannot be read`);
  }

  return manifest;
}

export function damagedBackup(folder: string, reason: string): StartupError {
  return new StartupError(`The backup ${folder} is damaged: ${reason}.`);
}

async function readManifestText(folder: string): Promise<string> {
  if (existsSync(join(folder, MANIFEST))) {
    return readFile(join(folder, MANIFEST), 'utf8');
  }

  if (existsSync(join(folder, 'tables'))) {
    throw new StartupError(`The backup ${folder} was never finished: it has no ${MANIFEST}.`);
  }

  throw new StartupError(
    existsSync(folder)
      ? `${folder} is not a backup; name the folder that has ${MANIFEST} in it.`
      : `There is no folder ${folder}.`,
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}
