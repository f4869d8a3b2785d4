import { appendFileSync, writeFileSync } from 'node:fs';

import { readLines } from '../readLines';

/** A list of storage keys in a file, since there may be millions. */
export class KeyList {
  constructor(private readonly path: string) {
    writeFileSync(path, '');
  }

  add(key: string): void {
    appendFileSync(this.path, `${key}\n`);
  }

  read(): AsyncGenerator<string> {
    return readLines(this.path);
  }
}
