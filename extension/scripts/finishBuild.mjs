import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';

/** @typedef {import('../../src/client/app/extensions/clientSurface').PageEntry} PageEntry */

/**
 * Reports a build, and if it succeeded writes `dist/extension.json`, which the server reads.
 *
 * @param {import('./project.mjs').Project} project
 * @param {import('webpack').MultiStats} result
 * @returns {Promise<boolean>}
 */
export async function finishBuild(project, result) {
  const report = result.toString('errors-warnings');

  if (result.hasErrors() || result.hasWarnings()) {
    console.error(report);
  }

  if (result.hasErrors()) {
    return false;
  }

  const dist = path.join(project.folder, 'dist');
  const [client, server] = ['client', 'server'].map(
    (side) => result.stats.find(({ compilation }) => compilation.name === side)?.compilation,
  );
  const [script] = client?.entrypoints.get('feature')?.getFiles() ?? [];
  const names = script && (await readNames(project, path.join(dist, 'client', script)));

  if (script) {
    compress(path.join(dist, 'client'));
  }

  writeFileSync(
    path.join(dist, 'extension.json'),
    JSON.stringify({ hasServer: Boolean(server), client: names && { script, ...names } }),
  );

  return true;
}

/**
 * Runs the declaration for its pages' paths and its slices' names, so that the server can refuse a
 * clash when it starts. Nothing is rendered, so all but Redux Toolkit can be a stub.
 *
 * @param {import('./project.mjs').Project} project
 * @param {string} file
 */
async function readNames({ name, load }, file) {
  /** @type {object} */
  const stub = new Proxy(function () {}, {
    get(_target, key) {
      if (key === Symbol.toPrimitive) {
        return () => '';
      }

      return key === 'then' ? undefined : stub;
    },
    apply: () => stub,
  });
  const host = {
    shared: new Proxy(
      {},
      { get: (_target, key) => (key === '@reduxjs/toolkit' ? load(key) : stub) },
    ),
    loadUi: async () => stub,
    /** @type {Record<string, { default?: import('../../src/client/app/extensions/clientSurface').Feature }>} */
    extensions: {},
  };

  try {
    new Function('countersignHost', readFileSync(file, 'utf8'))(host);

    const { pages = [], slices = [] } = (await host.extensions[name])?.default ?? noFeature();

    return { paths: pages.flatMap(listPaths), slices: slices.map((slice) => slice.reducerPath) };
  } catch (cause) {
    throw new Error(`src/client/feature.ts must run without a browser, and failed: ${cause}`, {
      cause,
    });
  }
}

/** @returns {never} */
function noFeature() {
  throw new Error('It has no default export.');
}

/** @type {(entry: PageEntry) => string[]} */
function listPaths({ path: own, children = [] }) {
  if (!/^\/./.test(own)) {
    throw new Error(`The path "${own}" must be a slash and a name.`);
  }

  return [own, ...children.flatMap(listPaths)];
}

/** @param {string} folder */
function compress(folder) {
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.js'))) {
    const file = path.join(folder, name);

    writeFileSync(`${file}.br`, brotliCompressSync(readFileSync(file)));
    writeFileSync(`${file}.gz`, gzipSync(readFileSync(file)));
  }
}
