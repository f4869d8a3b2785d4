import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';

import * as kysely from 'kysely';
import * as z from 'zod/mini';

import * as serverSurface from './serverSurface';

/** An extension gets this process's own copies, whatever is installed beside it. */
const shared = new Map<string, unknown>([
  ['countersign/extension/server', serverSurface],
  ['kysely', kysely],
  ['zod/mini', z],
]);

/**
 * Runs a CommonJS bundle, and returns its default export. Node's own loader cannot be told of
 * `shared`, and its cache would keep one test's extension for the next.
 */
export async function runServerBundle(file: string): Promise<unknown> {
  // Not imported, since webpack would try to follow it.
  const requireBeside = process.getBuiltinModule('node:module').createRequire(file);
  const module: { exports: { default?: unknown } } = { exports: {} };
  const scope = {
    module,
    exports: module.exports,
    require: (name: string): unknown => shared.get(name) ?? requireBeside(name),
    __filename: file,
    __dirname: dirname(file),
  };
  const code = `${await readFile(file, 'utf8')}\n//# sourceURL=${encodeURI(file)}`;
  const run = new Function(...Object.keys(scope), code) as (...values: unknown[]) => void;

  run(...Object.values(scope));

  return module.exports.default;
}
