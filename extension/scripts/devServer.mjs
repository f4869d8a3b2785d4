import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const DEMO = fileURLToPath(new URL('../../dist/server/demo.mjs', import.meta.url));

/**
 * The demo, with its sample data and the extension. Its data is kept between runs.
 *
 * @param {string} folder
 * @returns {() => Promise<void>} Starts it, or starts it again.
 */
export function createDevServer(folder) {
  const cache = path.join(folder, '.cache');
  const passwordFile = path.join(cache, 'password');

  /** @type {import('node:child_process').ChildProcess | undefined} */
  let child;

  if (!existsSync(passwordFile)) {
    mkdirSync(cache, { recursive: true });
    writeFileSync(passwordFile, randomBytes(12).toString('base64url'), { mode: 0o600 });
  }

  const env = {
    DATA_DIR: path.join(cache, 'data'),
    DEMO_PASSWORD: readFileSync(passwordFile, 'utf8'),
    REDUX_DEVTOOLS: 'true',
    ...process.env,
    EXTENSIONS: folder,
  };

  async function stop() {
    if (child?.kill()) {
      await once(child, 'exit');
    }
  }

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void stop().then(() => process.exit()));
  }

  console.log(`Sign in as admin@example.com, with the password ${env.DEMO_PASSWORD}`);

  return async () => {
    await stop();
    child = spawn(process.execPath, [DEMO], { env, stdio: 'inherit' });
  };
}
