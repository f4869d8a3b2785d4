import { readFileSync } from 'node:fs';
import path from 'node:path';

import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';

import { fail, root } from './processes.mjs';
import { writeOutData, writeOutInterfaces } from './writeOutTypes.mjs';

const STORE_TYPES = path.join(root, 'src/testing/storeTypes.ts');

/** Each published file with its source, and the packages that its users have beside our dependencies. */
const PUBLISHED = [
  { file: 'dist/testing/index.d.cts', source: 'src/testing/index.ts' },
  { file: 'dist/extension/server.d.ts', source: 'src/server/app/extensions/serverSurface.ts' },
  {
    file: 'dist/extension/client.d.ts',
    source: 'src/client/app/extensions/clientSurface.ts',
    peers: ['@reduxjs/toolkit', 'react', 'typed-redux-saga'],
  },
  {
    file: 'dist/extension/ui.d.ts',
    source: 'src/client/app/extensions/uiSurface.ts',
    peers: ['react'],
  },
];

/**
 * Generates the package's declaration files from the source.
 *
 * @returns {Promise<void>}
 */
export async function publishTypes() {
  const { dependencies } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  const compiler = compile(PUBLISHED.map(({ source }) => path.join(root, source)));

  for (const { file, source, peers } of PUBLISHED) {
    const bundle = await rollup({
      input: toDeclarationId(path.join(root, source)),
      plugins: [compiler, dts()],
      treeshake: { moduleSideEffects: false },
      logLevel: 'silent',
    });
    const { output } = await bundle.write({ file: path.join(root, file) });
    const missing = output[0].imports
      .map((name) => name.replace(/^((@[^/]+\/)?[^/]+).*/, '$1'))
      .filter((name) => !(name in dependencies) && !peers?.includes(name));

    if (missing.length > 0) {
      fail(`${file} names ${missing.join(', ')}, which its users do not have.`);
    }
  }
}

/** @type {(file: string) => string} */
const toDeclarationId = (file) => `${file}.d.ts`;

/**
 * A Rollup plugin that supplies the declarations of each source file, all from one program.
 *
 * @param {string[]} entries
 * @returns {import('rollup').Plugin}
 */
function compile(entries) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const ambient = fileNames.filter((name) => name.endsWith('.d.ts'));
  const program = ts.createProgram([...entries, ...ambient], {
    ...options,
    incremental: false,
    noEmit: false,
    noCheck: true,
    declaration: true,
  });
  const checker = program.getTypeChecker();

  return {
    name: 'declarations',
    resolveId(name, importer) {
      if (!importer) {
        return name;
      }

      const found = ts.resolveModuleName(name, importer, options, ts.sys).resolvedModule;

      return found && !found.isExternalLibraryImport
        ? toDeclarationId(found.resolvedFileName)
        : false;
    },
    load(id) {
      const source = program.getSourceFile(id.replace(/\.d\.ts$/, ''));
      let emitted = '';

      if (!source) {
        return null;
      }

      if (source === program.getSourceFile(STORE_TYPES)) {
        return writeOutData(checker, source);
      }

      if (source.isDeclarationFile) {
        return source.text;
      }

      // As in rollup-plugin-dts, the last argument forces a file out although one of its types
      // cannot be written. Most files are only passed through, and contribute nothing.
      // @ts-expect-error -- it is not in TypeScript's declarations
      program.emit(source, (_name, text) => (emitted = text), undefined, true, undefined, true);

      // Rollup would keep every `declare module`, and those are the console's own.
      return writeOutInterfaces(checker, source, emitted.replace(/^declare module [^]*?^}/gm, ''));
    },
  };
}
