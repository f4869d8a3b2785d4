import { consoleNames } from '@contract/extensions';
import type { Module } from '@server/platform/module';

import { type Extension, extensionError } from './Extension';

/** Throws at the first name that two claim. Routes and tables clash as they are added. */
export function checkNames(builtIn: readonly Module[], extensions: Extension[]): void {
  const taken = [
    ...builtIn.flatMap(serverNamesOf),
    ...consoleNames.slices.map((slice) => `the slice ${slice}`),
  ];
  const owners = new Map(taken.map((each) => [each, 'Countersign']));

  for (const [index, { name, folder, declaration, client }] of extensions.entries()) {
    const { paths = [], slices = [] } = client ?? {};
    const namesake = extensions.slice(0, index).find((other) => other.name === name);
    const reserved = paths.find(isConsolePath);

    if (namesake) {
      throw extensionError(name, `is in EXTENSIONS twice, as ${namesake.folder} and ${folder}`);
    }

    if (reserved !== undefined) {
      throw extensionError(name, `declares the page ${reserved}, where Countersign has its own`);
    }

    for (const claim of [
      ...serverNamesOf(declaration),
      // The router ignores case, and what a parameter is called.
      ...paths.map((path) => `the page ${path.toLowerCase().replace(/:\w+/g, ':id')}`),
      ...slices.map((slice) => `the slice ${slice}`),
    ]) {
      if (owners.has(claim)) {
        throw extensionError(name, `declares ${claim}, which ${owners.get(claim)} already has`);
      }

      owners.set(claim, `the extension ${name}`);
    }
  }
}

function isConsolePath(path: string): boolean {
  const [, first = ''] = path.toLowerCase().split('/');

  return first.startsWith(':') || consoleNames.paths.includes(first);
}

function serverNamesOf(module: { permissions?: object; jobs?: { name: string }[] }): string[] {
  return [
    ...Object.keys(module.permissions ?? {}).map((permission) => `the permission ${permission}`),
    ...(module.jobs ?? []).map(({ name }) => `the job ${name}`),
  ];
}
