import { execFile } from 'node:child_process';
import { cp, mkdir, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';

import { EXTENSION_API_VERSION } from '@contract/extensions';

const ROOT = path.join(__dirname, '../..');

export const BUDGETS = path.join(ROOT, 'examples/budgets');

export async function writeFiles(
  folder: string,
  files: Record<string, string | Uint8Array>,
): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), content);
  }
}

export function packageJson(name: string, apiVersion: unknown = EXTENSION_API_VERSION): string {
  return JSON.stringify({ name, countersign: { apiVersion } });
}

/** Builds an extension from its files, or a copy of one, with this clone's packages. */
export async function buildExtension(
  folder: string,
  source: string | Record<string, string>,
): Promise<string> {
  if (typeof source === 'string') {
    for (const part of ['package.json', 'src']) {
      await cp(path.join(source, part), path.join(folder, part), { recursive: true });
    }
  } else {
    await writeFiles(folder, source);
  }

  await symlink(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
  await promisify(execFile)(
    process.execPath,
    [path.join(ROOT, 'extension/scripts/main.mjs'), 'build'],
    { cwd: folder },
  );

  return folder;
}
