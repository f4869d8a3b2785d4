import { StartupError } from '@server/platform/errors/StartupError';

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

export const FORCE_FLAG = '--force';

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
