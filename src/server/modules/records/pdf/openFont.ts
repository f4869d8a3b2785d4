import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliDecompress } from 'node:zlib';

import { create, type Font } from 'fontkit';

const files = {
  regular: 'NotoSans-Regular.ttf.br',
  bold: 'NotoSans-SemiBold.ttf.br',
  chinese: 'NotoSansSC-Regular.ttf.br',
};

export type FontName = keyof typeof files;

const loaded = new Map<FontName, Buffer>();

/** A font object caches each glyph that it has used, so every document makes its own. */
export async function openFont(name: FontName): Promise<Font> {
  // The QA kit's bundle has no copy of its own.
  const own = join(__dirname, 'fonts');
  const folder = existsSync(own) ? own : join(__dirname, '../server/fonts');

  const bytes =
    loaded.get(name) ??
    (await promisify(brotliDecompress)(await readFile(join(folder, files[name]))));

  loaded.set(name, bytes);

  return create(bytes) as Font;
}
