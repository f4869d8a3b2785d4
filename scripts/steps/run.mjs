import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM']);
const INTERRUPTED_EXIT_CODE = 130;

export const root = path.resolve(fileURLToPath(import.meta.url), '../../..');

/**
 * Starts Node on a script, in the project's folder and on this terminal.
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

  // Ctrl-C ends the whole command, and not this step alone.
  if (child.killed || signal === 'SIGINT') {
    process.exit(INTERRUPTED_EXIT_CODE);
  }

  return code ?? 1;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
