// Rebuilds the list of breached passwords from files that have one password on each line:
//
//   node scripts/hashBreachedPasswords.mjs FILE…
//
// The list holds digests, because the sources have offensive words and people's addresses in them.

import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

const TARGET = new URL('../src/server/modules/auth/passwords/breached.json', import.meta.url);
const list = JSON.parse(readFileSync(TARGET, 'utf8'));

const digests = process.argv
  .slice(2)
  .flatMap((file) => readFileSync(file, 'utf8').split(/\r?\n/))
  .map((password) => password.normalize('NFKC').toLowerCase())
  .filter((password) => Array.from(password).length >= list.minLength)
  .map((password) => createHash('sha256').update(password).digest('base64url'))
  .map((digest) => digest.slice(0, list.digestLength));
const sorted = [...new Set(digests)].sort();

if (sorted.length === 0) {
  throw new Error('Name at least one file of passwords.');
}

writeFileSync(TARGET, `${JSON.stringify({ ...list, digests: sorted.join(' ') }, null, 2)}\n`);
console.log(`${sorted.length} passwords`);
