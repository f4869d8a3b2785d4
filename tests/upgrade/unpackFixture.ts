import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

import { unzipSync } from 'fflate';

import { writeFiles } from '@tests/support/extensions';

/** What the releases wrote. None of it is ever edited. */
export const FIXTURES = join(__dirname, 'fixtures');

/** Unpacks an archive of `fixtures` into `folder`, and returns that. */
export async function unpackFixture(name: string, folder: string): Promise<string> {
  await writeFiles(folder, unzipSync(await readFile(join(FIXTURES, name))));

  return folder;
}
