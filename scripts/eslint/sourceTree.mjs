// Source tree data for the architecture rules. It is read once per ESLint run.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const IMPORT = /(?:from|import|import\()\s*(?:\/\*.*?\*\/\s*)?'([^']+)'/g;
const TABLES = /^( *)(?:export )?interface Tables \{$[^]*?^\1\}/m;

const sources = new Map(
  readdirSync(path.join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map((file) => path.join(ROOT, 'src', file))
    .map((file) => [relativePath(file), readFileSync(file, 'utf8')]),
);

/** @type {Map<string, Set<string>>} For each folder, the sibling folders that it imports. */
const folderImports = new Map();

/** @type {Map<string, string>} For each table, the folder whose `tables.ts` declares it. */
export const tableOwners = new Map();

/** The kinds of request field, as the contract's registry names them. */
export const fieldKinds =
  /const kinds = \{([^}]*)\}/
    .exec(sources.get('src/contract/requests/kinds/registry.ts') ?? '')?.[1]
    ?.match(/\w+/g) ?? [];

for (const [file, source] of sources) {
  for (const [, specifier = ''] of source.matchAll(IMPORT)) {
    const [from, to] = siblingFolders(file, resolveImport(file, specifier) ?? file) ?? [];

    if (from && to) {
      folderImports.set(from, (folderImports.get(from) ?? new Set()).add(to));
    }
  }

  const [tables = ''] = TABLES.exec(source) ?? [];

  for (const [, table = ''] of tables.matchAll(/^ +(\w+):/gm)) {
    tableOwners.set(table, moduleOf(file) ?? 'src/server/platform');
  }
}

/** @param {string} absolute */
export function relativePath(absolute) {
  return path.relative(ROOT, absolute).replaceAll(path.sep, '/');
}

/**
 * Resolves an import to a path without an extension, or to nothing for a package.
 *
 * @param {string} file
 * @param {string} specifier
 */
export function resolveImport(file, specifier) {
  if (specifier.startsWith('.')) {
    return path.posix.join(path.posix.dirname(file), specifier);
  }

  if (/^@(client|contract|locales|server|testing)(\/|$)/.test(specifier)) {
    return `src/${specifier.slice(1)}`;
  }

  return /^@(mocks|tests)\//.test(specifier) ? specifier.slice(1) : undefined;
}

/**
 * The server module or client feature that a path is in.
 *
 * @param {string} file
 */
export function moduleOf(file) {
  return /^src\/(server\/modules|client\/features)\/[^/]+/.exec(file)?.[0];
}

/**
 * The sibling folders at which the two paths diverge, if both are folders.
 *
 * @param {string} file
 * @param {string} target
 */
export function siblingFolders(file, target) {
  const from = path.posix.dirname(file).split('/');
  const to = (sources.has(`${target}/index.ts`) ? target : path.posix.dirname(target)).split('/');
  const depth = from.findIndex((name, index) => name !== to[index]) + 1;

  return depth > 0 && depth <= to.length
    ? [from.slice(0, depth).join('/'), to.slice(0, depth).join('/')]
    : undefined;
}

/**
 * A chain of imports from one folder to another.
 *
 * @param {string} from
 * @param {string} to
 * @returns {string[] | undefined}
 */
export function findChain(from, to) {
  const chains = new Map([[from, [from]]]);

  for (const [folder, chain] of chains) {
    for (const next of folderImports.get(folder) ?? []) {
      chains.set(next, chains.get(next) ?? [...chain, next]);
    }
  }

  return chains.get(to);
}
