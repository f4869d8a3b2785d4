import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/**
 * @typedef {object} Project
 * @property {string} folder
 * @property {string} name The package's name, without its scope.
 * @property {string[]} dependencies
 * @property {NodeJS.Require} load The build's tools are the extension's devDependencies.
 */

/** @returns {Project} The extension in the working directory. */
export function readProject() {
  const file = path.resolve('package.json');
  const { name, dependencies = {} } = JSON.parse(readFileSync(file, 'utf8'));

  return {
    folder: path.dirname(file),
    name: name.replace(/^@[^/]+\//, ''),
    dependencies: Object.keys(dependencies),
    load: createRequire(file),
  };
}
