import { describeError } from '@server/platform/errors/describeError';
import { StartupError } from '@server/platform/errors/StartupError';

export function runCommand(command: () => Promise<void>): void {
  // Node's own report would print every property of the error, and some hold secrets.
  process.on('uncaughtException', exitWith);

  command().catch(exitWith);
}

/** Forces the exit, because a failed start may have left a connection or a port open. */
function exitWith(error: unknown): void {
  const report = error instanceof StartupError ? error.message : toLogLine(error);

  process.stderr.write(`${report}\n`, () => process.exit(1));
}

function toLogLine(error: unknown): string {
  return JSON.stringify({
    level: 'fatal',
    time: new Date().toISOString(),
    err: describeError(error),
    msg: 'Countersign has crashed.',
  });
}
