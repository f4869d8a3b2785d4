import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

import { build } from 'vite';

const assets = join(import.meta.dirname, 'dist/assets');

await build({ root: import.meta.dirname, esbuild: { jsx: 'automatic' }, logLevel: 'error' });

for (const name of await readdir(assets)) {
  await writeFile(
    join(assets, `${name}.br`),
    brotliCompressSync(await readFile(join(assets, name))),
  );
}
