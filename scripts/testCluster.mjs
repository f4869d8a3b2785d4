import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';

import { ensureBrowser } from './steps/browser.mjs';
import { build } from './steps/build.mjs';
import { root } from './steps/run.mjs';
import { runTests } from './steps/runTests.mjs';
import { stopWithNpm } from './steps/stopWithNpm.mjs';

const INTERRUPTED_EXIT_CODE = 130;
const TIDYING_MS = 5000;

stopWithNpm();
await build();
await ensureBrowser();

await runTests({
  reports: '.cache/cluster-reports',
  jest: ['--config', 'tests/cluster/jest.cluster.config.ts'],
  playwright: ['--config', 'tests/cluster/playwright.config.ts'],
  run: runAndSweep,
});

/**
 * Gives a runner a process group and a temporary folder of its own, and removes both afterwards.
 * So no daemon outlives it, however it ends.
 *
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Promise<number>} The exit code.
 */
async function runAndSweep(args, env) {
  const folder = mkdtempSync(path.join(tmpdir(), 'cluster-'));
  const interrupted = Promise.race(['SIGINT', 'SIGTERM', 'SIGHUP'].map(waitForSignal));

  // Under root, PostgreSQL runs as another user.
  chmodSync(folder, 0o755);

  const runner = spawn(process.execPath, args, {
    cwd: root,
    detached: true,
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, ...env, TMPDIR: folder, AWS_EC2_METADATA_DISABLED: 'true' },
  });
  const exited = once(runner, 'exit').then(([code]) => code ?? 1);
  const exitCode = await Promise.race([exited, interrupted]);

  if (exitCode === undefined) {
    signalGroup(runner, 'SIGINT');
    await Promise.race([exited, setTimeout(TIDYING_MS)]);
  }

  signalGroup(runner, 'SIGKILL');
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

  return exitCode ?? process.exit(INTERRUPTED_EXIT_CODE);
}

/**
 * It stays attached, since npm passes on a Ctrl-C that the terminal has already delivered.
 *
 * @param {string} signal
 * @returns {Promise<undefined>}
 */
function waitForSignal(signal) {
  return new Promise((resolve) => process.on(signal, () => resolve(undefined)));
}

/**
 * @param {import('node:child_process').ChildProcess} leader
 * @param {NodeJS.Signals} signal
 */
function signalGroup({ pid }, signal) {
  try {
    process.kill(-Number(pid), signal);
  } catch {
    // Nothing is left of it.
  }
}
