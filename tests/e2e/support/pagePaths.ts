import { readFileSync } from 'node:fs';
import path from 'node:path';

import { PAGE_SCRIPTS_ELEMENT_ID } from '@contract/http/pageScripts';

/** From the build, so that a new page is checked without being named in a test. */
export function pagePaths(dist = 'dist'): string[] {
  const html = readFileSync(path.join(dist, 'client/index.html'), 'utf8');
  const [, json] = new RegExp(`id="${PAGE_SCRIPTS_ELEMENT_ID}">(.*?)</script>`).exec(html);

  return JSON.parse(json).map((page) => page.path);
}
