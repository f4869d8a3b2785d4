import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

import { findBrowser, NPM_BROWSER } from './findBrowser.cjs';
import { tryNpm } from './install.mjs';
import { fail, root, runNode } from './processes.mjs';

export const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';

/** Chromium for Linux on x64, with its libraries and a font. Later versions need Node 22. */
const PACKAGE = '@sparticuz/chromium';
const VERSION = '143.0.4';

/** @returns {Promise<boolean>} Whether there is a browser, after installing one if needed. */
export async function getBrowser() {
  const browser = findBrowser();

  if (browser && !existsSync(browser)) {
    fail(`CHROME_PATH is ${browser}, but there is no such file.`);
  }

  if (browser || launches()) {
    return true;
  }

  if (process.platform === 'linux' && process.arch === 'x64' && installFromNpm()) {
    return true;
  }

  console.log('Asking Playwright to download Chromium…');

  return (await runNode([PLAYWRIGHT, 'install', 'chromium'])) === 0 && launches();
}

/** @param {string} [executablePath] The default is the one that Playwright downloads. */
function launches(executablePath) {
  const script = `require('@playwright/test').chromium
    .launch(${JSON.stringify({ executablePath })}).then((browser) => browser.close())`;

  return spawnSync(process.execPath, ['-e', script], { cwd: root }).status === 0;
}

function installFromNpm() {
  const folder = path.dirname(NPM_BROWSER);

  console.log(`Found no Chrome or Chromium, so installing ${PACKAGE} into .cache/browser…`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), '{}');

  const works =
    tryNpm(`install --ignore-scripts ${PACKAGE}@${VERSION}`, folder) &&
    unpack(folder) &&
    launches(NPM_BROWSER);

  rmSync(works ? path.join(folder, 'node_modules') : folder, { recursive: true, force: true });

  return works;
}

/**
 * The package's own loader unpacks into the system's temporary folder, which users share.
 *
 * @param {string} folder
 */
function unpack(folder) {
  /** @param {string} name */
  const read = (name) =>
    brotliDecompressSync(readFileSync(path.join(folder, 'node_modules', PACKAGE, 'bin', name)));

  const isUnpacked = ['al2023', 'fonts', 'swiftshader'].every(
    (name) =>
      spawnSync('tar', ['-xo'], { cwd: folder, input: read(`${name}.tar.br`) }).status === 0,
  );

  writeFileSync(path.join(folder, 'chromium.bin'), read('chromium.br'), { mode: 0o755 });
  writeFileSync(
    path.join(folder, 'fonts.conf'),
    `<fontconfig>
      <dir prefix="relative">fonts</dir>
      <dir>/usr/share/fonts</dir>
      <cachedir prefix="xdg">fontconfig</cachedir>
    </fontconfig>`,
  );
  writeFileSync(
    NPM_BROWSER,
    `#!/bin/sh
    here="\${0%/*}"
    LD_LIBRARY_PATH="$here/lib" FONTCONFIG_PATH="$here" exec "$here/chromium.bin" "$@"`,
    { mode: 0o755 },
  );

  return isUnpacked;
}
