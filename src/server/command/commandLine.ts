import { StartupError } from './StartupError';

export interface PasswordReset {
  name: 'reset-password';
  email: string;
  clearsSecondFactor: boolean;
}

export type BackupCommand =
  | { name: 'backup'; folder: string }
  | { name: 'restore'; folder: string; isForced: boolean }
  | { name: 'check'; folder: string | undefined };

export type Command = { name: 'serve' | 'help' | 'version' } | PasswordReset | BackupCommand;

export const CLEAR_FLAG = '--clear-second-factor';

const FORCE_FLAG = '--force';

export const usage = `Usage: countersign [--help | --version]
       countersign backup FOLDER
       countersign restore FOLDER [${FORCE_FLAG}]
       countersign check [FOLDER]
       countersign reset-password EMAIL [${CLEAR_FLAG}]

With no command, it serves the Countersign console.

backup copies the data, the files and the secret key to a new folder, also while the server runs.
restore checks a backup and puts it where the settings point. Stop the server first.
${FORCE_FLAG} lets it replace data that is there.
check compares every file with its checksum, or with FOLDER everything in that backup.

reset-password prints a one-time link that sets a user's password, also while the server runs.
${CLEAR_FLAG} also removes a second factor that has been lost.

Settings come from the environment or from ./.env:

  PORT                  3000        0 picks a free port
  HOST                  127.0.0.1   the address to listen on
  DATA_DIR              ./data      holds the database and the uploaded files
  S3_BUCKET                         keeps the files in this bucket instead
  S3_ENDPOINT                       the address of an S3 that is not Amazon's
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

const readersByName = new Map([
  ['backup', readBackup],
  ['restore', readRestore],
  ['check', readCheck],
  ['reset-password', readPasswordReset],
]);

export function readCommand(commandArguments: string[]): Command {
  const [name = '', ...words] = commandArguments;
  const readWords = readersByName.get(name);

  if (readWords) {
    return words.includes('--help') || words.includes('-h') ? { name: 'help' } : readWords(words);
  }

  const typed = commandArguments.join(' ');
  const command = commandsByArgument.get(typed);

  if (!command) {
    throw new StartupError(`"${typed}" is not a command; see countersign --help.`);
  }

  return command;
}

function readPasswordReset(words: string[]): Command {
  const email = readOperand(words, 'Name one user: countersign reset-password EMAIL.', CLEAR_FLAG);

  return { name: 'reset-password', email, clearsSecondFactor: words.includes(CLEAR_FLAG) };
}

function readBackup(words: string[]): Command {
  return {
    name: 'backup',
    folder: readOperand(words, 'Name one new folder: countersign backup FOLDER.'),
  };
}

function readRestore(words: string[]): Command {
  const folder = readOperand(words, 'Name one backup: countersign restore FOLDER.', FORCE_FLAG);

  return { name: 'restore', folder, isForced: words.includes(FORCE_FLAG) };
}

function readCheck(words: string[]): Command {
  const hint = 'Name one backup, or none: countersign check [FOLDER].';

  return { name: 'check', folder: words.length === 0 ? undefined : readOperand(words, hint) };
}

/** The one word that is not `flag`. */
function readOperand(words: string[], hint: string, flag?: string): string {
  const others = words.filter((word) => word !== flag);
  const option = others.find((word) => word.startsWith('-'));
  const [operand] = others;

  if (option) {
    throw new StartupError(`"${option}" is not an option; see countersign --help.`);
  }

  if (!operand || others.length > 1) {
    throw new StartupError(hint);
  }

  return operand;
}
