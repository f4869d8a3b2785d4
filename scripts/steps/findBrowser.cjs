const fs = require('node:fs');
const path = require('node:path');

/** Where `npm test` installs a browser on a machine that has none. */
const NPM_BROWSER = path.join(__dirname, '../../.cache/browser/chromium');

const HEADLESS_SHELL = 'chromium-headless-shell';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const DEFAULT_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/**
 * The headless shell comes first, because it opens pages in half the time. It has no PDF viewer.
 *
 * @param {{ needsPdfViewer?: boolean }} [needs]
 * @returns {string | undefined}
 */
function findBrowser({ needsPdfViewer = false } = {}) {
  if (process.env.CHROME_PATH) {
    return process.env.CHROME_PATH;
  }

  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const commands = needsPdfViewer ? COMMANDS : [HEADLESS_SHELL, ...COMMANDS];
  const onPath = commands.flatMap((command) => folders.map((folder) => path.join(folder, command)));

  return [...onPath, ...DEFAULT_PATHS, NPM_BROWSER].find((candidate) => fs.existsSync(candidate));
}

module.exports = { findBrowser, NPM_BROWSER };
