import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM']);
const INTERRUPTED_EXIT_CODE = 130;
const CLEAN_UP_MS = 5000;
const CHECK_EVERY_MS = 250;

export const root = path.resolve(fileURLToPath(import.meta.url), '../../..');

/**
 * Runs a script with Node in the project's folder, inheriting stdio.
 *
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {import('node:child_process').ChildProcess}
 */
export function startNode(args, env = {}) {
  const child = spawn(process.execPath, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });

  /** @param {NodeJS.Signals} signal */
  const passOn = (signal) => child.kill(signal);

  STOP_SIGNALS.forEach((signal) => process.on(signal, passOn));
  child.once('exit', () => STOP_SIGNALS.forEach((signal) => process.off(signal, passOn)));

  return child;
}

/**
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Promise<number>} The exit code.
 */
export async function runNode(args, env) {
  const child = startNode(args, env);
  const [code, signal] = await once(child, 'exit');

  // Ctrl-C ends the whole command, not just this step.
  if (child.killed || signal === 'SIGINT') {
    process.exit(INTERRUPTED_EXIT_CODE);
  }

  return code ?? 1;
}

/**
 * Like `runNode`, with a process group and a temporary folder that are removed afterwards. So no
 * daemon outlives the script, however it ends.
 *
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Promise<number>} The exit code.
 */
export async function runIsolated(args, env) {
  const folder = mkdtempSync(path.join(tmpdir(), 'countersign-'));
  const signals = [...STOP_SIGNALS, 'SIGHUP'];
  let interrupt = () => {};
  /** @type {Promise<void>} */
  const interrupted = new Promise((resolve) => (interrupt = () => resolve()));

  // Not `once`: Ctrl-C arrives twice, from the terminal and forwarded by npm.
  signals.forEach((signal) => process.on(signal, interrupt));
  // Under root, PostgreSQL runs as another user.
  chmodSync(folder, 0o755);

  const child = spawn(process.execPath, args, {
    cwd: root,
    detached: true,
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, ...env, TMPDIR: folder, AWS_EC2_METADATA_DISABLED: 'true' },
  });
  const exited = once(child, 'exit').then(([code]) => code ?? 1);
  const exitCode = await Promise.race([exited, interrupted]);

  if (exitCode === undefined) {
    signalGroup(child, 'SIGINT');
    await Promise.race([exited, setTimeout(CLEAN_UP_MS)]);
  }

  signalGroup(child, 'SIGKILL');
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  signals.forEach((signal) => process.off(signal, interrupt));

  return exitCode ?? process.exit(INTERRUPTED_EXIT_CODE);
}

/**
 * @param {import('node:child_process').ChildProcess} leader
 * @param {NodeJS.Signals} signal
 */
function signalGroup({ pid }, signal) {
  try {
    process.kill(-Number(pid), signal);
  } catch {
    // The group has already ended.
  }
}

/**
 * npm forwards signals to the shell that runs its script. If that is dash, as on Debian, only the
 * shell exits, and the server would keep running and hold its port.
 */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) {
    return;
  }

  const shell = process.ppid;

  const timer = setInterval(() => {
    if (process.ppid !== shell) {
      clearInterval(timer);
      process.kill(process.pid, 'SIGTERM');
    }
  }, CHECK_EVERY_MS).unref();
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
