import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { root } from './processes.mjs';

/**
 * Runs `step` unless `stampFile` shows that it has already run on the same inputs.
 *
 * @param {string} stampFile
 * @param {string[]} inputs Files and folders.
 * @param {() => Promise<void> | void} step
 * @returns {Promise<void>}
 */
export async function unlessUpToDate(stampFile, inputs, step) {
  const stampPath = path.join(root, stampFile);
  const stamp = fingerprint(inputs);

  if (existsSync(stampPath) && readFileSync(stampPath, 'utf8') === stamp) {
    return;
  }

  // Removed first, since a step that stops halfway leaves broken output.
  rmSync(stampPath, { force: true });
  await step();
  writeFileSync(stampPath, stamp);
}

/**
 * @param {string[]} inputs
 * @returns {string}
 */
function fingerprint(inputs) {
  // Native modules are tied to the version of Node that they were built for.
  const hash = createHash('sha256').update(process.versions.modules);

  for (const file of inputs.flatMap((input) => filesIn(path.join(root, input))).sort()) {
    hash.update(path.relative(root, file)).update(readFileSync(file));
  }

  return hash.digest('hex');
}

/**
 * @param {string} place
 * @returns {string[]}
 */
function filesIn(place) {
  if (statSync(place).isDirectory()) {
    return readdirSync(place).flatMap((name) => filesIn(path.join(place, name)));
  }

  return /\.test\.tsx?$/.test(place) ? [] : [place];
}
