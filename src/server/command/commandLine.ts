import { StartupError } from './StartupError';

export interface PasswordReset {
  name: 'reset-password';
  email: string;
  clearsSecondFactor: boolean;
}

export type Command = { name: 'serve' | 'help' | 'version' } | PasswordReset;

export const CLEAR_FLAG = '--clear-second-factor';

export const usage = `Usage: countersign [--help | --version]
       countersign reset-password EMAIL [${CLEAR_FLAG}]

With no command, it serves the Countersign console.

reset-password prints a one-time link that sets a user's password, also while the server runs.
${CLEAR_FLAG} also removes a second factor that has been lost.

Settings come from the environment or from ./.env:

  PORT                  3000        0 picks a free port
  HOST                  127.0.0.1   the address to listen on
  DATA_DIR              ./data      holds the database and the uploaded files
  PUBLIC_URL                        the address that people open, if there is a proxy
  TRUST_PROXY           false       how many proxies to believe, or their addresses
  SESSION_IDLE_SECONDS  3600        an unused session ends after this long
  MAX_UPLOAD_BYTES      5368709120  the largest file
  STRAPI_URL                        a Strapi 5 that keeps the accounts
  STRAPI_PROVIDERS                  its social providers, such as github,google
  STRAPI_ROLES                      its roles as ours, such as manager=approver
  STRAPI_CONFIRMS_EMAIL false       whether its word on an address opens an account
  LOG_LEVEL             warn        info also logs every call`;

const commandsByArgument = new Map<string, Command>([
  ['', { name: 'serve' }],
  ['--help', { name: 'help' }],
  ['-h', { name: 'help' }],
  ['--version', { name: 'version' }],
  ['-v', { name: 'version' }],
]);

export function readCommand(commandArguments: string[]): Command {
  if (commandArguments[0] === 'reset-password') {
    return readPasswordReset(commandArguments.slice(1));
  }

  const typed = commandArguments.join(' ');
  const command = commandsByArgument.get(typed);

  if (!command) {
    throw new StartupError(`"${typed}" is not a command; see countersign --help.`);
  }

  return command;
}

function readPasswordReset(words: string[]): Command {
  if (words.includes('--help') || words.includes('-h')) {
    return { name: 'help' };
  }

  const others = words.filter((word) => word !== CLEAR_FLAG);
  const option = others.find((word) => word.startsWith('-'));
  const [email] = others;

  if (option) {
    throw new StartupError(`"${option}" is not an option; see countersign --help.`);
  }

  if (!email || others.length > 1) {
    throw new StartupError('Name one user: countersign reset-password EMAIL.');
  }

  return { name: 'reset-password', email, clearsSecondFactor: words.includes(CLEAR_FLAG) };
}
