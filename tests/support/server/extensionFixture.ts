import { join } from 'node:path';

import { packageJson, writeFiles } from '../extensions';
import { cleanUpAfterEach } from '../jest/cleanUpAfterEach';
import { temporaryFolder } from '../temporaryFolder';

export interface ExtensionOptions {
  apiVersion?: unknown;
  client?: { paths?: string[]; slices?: string[] };
}

type WriteExtension = (
  name: string,
  module?: string,
  options?: ExtensionOptions,
) => Promise<string>;

/**
 * Call this at the top of a Jest file. Its result writes what a build would, and returns the folder.
 * `module` is the declaration's source, which has the surface as `api`, and `z` and `sql`.
 */
export function extensionsPerTest(): WriteExtension {
  const defer = cleanUpAfterEach();

  return async (name, module = '{}', { apiVersion, client } = {}) => {
    const { path, remove } = await temporaryFolder();
    const folder = join(path, 'extension');

    defer(remove);
    await writeFiles(folder, {
      'package.json': packageJson(name, apiVersion),
      'dist/client/feature.js': '// a script',
      'dist/extension.json': JSON.stringify({
        hasServer: true,
        client: client && { script: 'feature.js', paths: [], slices: [], ...client },
      }),
      'dist/server.cjs': `
        const api = require('countersign/extension/server');
        const z = require('zod/mini');
        const { sql } = require('kysely');
        exports.default = ${module};`,
    });

    return folder;
  };
}

/** The source of a migration that runs these statements. */
export function migration(...statements: string[]): string {
  return `{ async up(db) { for (const each of ${JSON.stringify(statements)}) await sql.raw(each).execute(db); } }`;
}
