import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, realpath, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

import { core } from 'zod/mini';

import { consoleNames, EXTENSION_API_VERSION } from '@contract/extensions';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import { StartupError } from '@server/platform/errors/StartupError';

import { EXTENSION_NAME } from '../extensions/readExtension';

/** The build's tools and the shared libraries' types, at the versions that the product has. */
const DEV_DEPENDENCIES = [
  '@emotion/react',
  '@emotion/styled',
  '@mui/material',
  '@reduxjs/toolkit',
  '@swc/core',
  '@types/node',
  '@types/react',
  '@types/react-router-dom',
  'jest',
  'kysely',
  'lucide-react',
  'minimizer-webpack-plugin',
  'react',
  'react-dom',
  'react-redux',
  'redux-saga',
  'swc-loader',
  'typed-redux-saga',
  'typescript',
  'webpack',
];

type Ranges = Record<string, string>;

/** Writes a working extension that is named after its folder. `productDir` has our package.json. */
export async function newExtension(given: string, productDir: string): Promise<string> {
  const folder = resolve(given);
  const name = nameFor(basename(folder));

  try {
    if (existsSync(folder) && (await readdir(folder)).some((entry) => entry !== '.git')) {
      throw new StartupError(`${folder} is not empty; name a new folder for the extension.`);
    }

    await mkdir(folder, { recursive: true });
    await copyTemplate(join(productDir, 'extension/template'), folder, name);
    await writeFile(join(folder, '.gitignore'), 'node_modules\n/dist/\n/.cache/\n');
    await writeFile(
      join(folder, 'package.json'),
      `${JSON.stringify(await describePackage(name, folder, productDir), null, 2)}\n`,
    );
  } catch (error) {
    const code = errorCodeOf(error);

    throw code ? new StartupError(`${folder} cannot be written (${code}).`) : error;
  }

  return [
    `Wrote the extension ${name} to ${folder}. To see its page, /${name}, run there:`,
    '  npm install',
    '  npm run dev',
  ].join('\n');
}

function nameFor(folderName: string): string {
  const name = (folderName.toLowerCase().match(/[a-z\d]+/g) ?? []).join('-');
  const isTaken = [
    'countersign',
    ...DEV_DEPENDENCIES,
    ...consoleNames.paths,
    ...consoleNames.slices,
  ].includes(name);

  return EXTENSION_NAME.test(name) && !isTaken
    ? name
    : `extension-${name}`.slice(0, 40).replace(/-$/, '');
}

async function copyTemplate(template: string, folder: string, name: string): Promise<void> {
  const spellings: Record<string, string> = {
    'my-extension': name,
    my_extension: name.replaceAll('-', '_'),
    'My extension': name.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase()),
  };

  for (const entry of await readdir(template, { recursive: true, withFileTypes: true })) {
    if (entry.isFile()) {
      const source = join(entry.parentPath, entry.name);
      const target = join(folder, relative(template, source));
      const text = await readFile(source, 'utf8');

      await mkdir(dirname(target), { recursive: true });
      await writeFile(
        target,
        text.replace(/my[-_]extension|My extension/g, (found) => spellings[found] ?? found),
      );
    }
  }
}

async function describePackage(name: string, folder: string, productDir: string): Promise<object> {
  const product = JSON.parse(await readFile(join(productDir, 'package.json'), 'utf8')) as {
    dependencies: Ranges;
    devDependencies: Ranges;
  };
  const ranges = { ...product.devDependencies, ...product.dependencies };
  const link = relative(await realpath(folder), await realpath(productDir)).replaceAll(sep, '/');
  const { major, minor, patch } = core.version;

  return {
    name,
    version: '0.1.0',
    countersign: { apiVersion: EXTENSION_API_VERSION },
    files: ['dist'],
    scripts: {
      build: 'countersign-scripts build',
      dev: 'countersign-scripts dev',
      test: 'countersign-scripts build && jest',
      typecheck: 'tsc',
    },
    jest: { roots: ['test'], testMatch: ['**/*.test.cjs'], testTimeout: 120_000, transform: {} },
    devDependencies: {
      ...Object.fromEntries(DEV_DEPENDENCIES.map((each) => [each, ranges[each]])),
      // The installation that is running now, so that it need not be on a registry.
      countersign: `file:${link}`,
      // The types of two versions of zod do not fit each other.
      zod: `${major}.${minor}.${patch}`,
    },
  };
}
