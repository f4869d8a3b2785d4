import { StartupError } from './StartupError';

export type Command = 'serve' | 'help' | 'version';

export const usage = `Usage: countersign [--help | --version]

Serves the Countersign console. Settings come from the environment or from ./.env:

  PORT                  3000        0 picks a free port
  HOST                  127.0.0.1   the address to listen on
  DATA_DIR              ./data      holds the database and the uploaded files
  PUBLIC_URL                        the address that people open, if there is a proxy
  TRUST_PROXY           false       how many proxies to believe, or their addresses
  SESSION_IDLE_SECONDS  3600        an unused session ends after this long
  MAX_UPLOAD_BYTES      5368709120  the largest file
  LOG_LEVEL             warn        info also logs every call`;

const commandsByArgument = new Map<string, Command>([
  ['', 'serve'],
  ['--help', 'help'],
  ['-h', 'help'],
  ['--version', 'version'],
  ['-v', 'version'],
]);

export function readCommand(commandArguments: string[]): Command {
  const typed = commandArguments.join(' ');
  const command = commandsByArgument.get(typed);

  if (!command) {
    throw new StartupError(`"${typed}" is not a command; see countersign --help.`);
  }

  return command;
}
