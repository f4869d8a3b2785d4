import { parseArgs } from 'node:util';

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

export type Command =
  | { name: 'serve' | 'help' | 'version' | 'doctor' }
  | { name: 'log-to-test'; file: string }
  | PasswordReset
  | BackupCommand;

export const CLEAR_FLAG = '--clear-second-factor';

export const FORCE_FLAG = '--force';

interface Subcommand {
  /** Its one flag, if it has any. */
  flag?: string;
  /** Shown when the number of operands is wrong. */
  hint: string;
  /** Absent if it takes no operand. */
  build?: (operand: string, hasFlag: boolean) => Command;
  withoutOperand?: Command;
}

const subcommands = new Map<string, Subcommand>([
  [
    'backup',
    {
      hint: 'Name one new folder: countersign backup FOLDER.',
      build: (folder) => ({ name: 'backup', folder }),
    },
  ],
  [
    'restore',
    {
      flag: FORCE_FLAG,
      hint: 'Name one backup: countersign restore FOLDER.',
      build: (folder, isForced) => ({ name: 'restore', folder, isForced }),
    },
  ],
  [
    'check',
    {
      hint: 'Name one backup, or none: countersign check [FOLDER].',
      build: (folder) => ({ name: 'check', folder }),
      withoutOperand: { name: 'check', folder: undefined },
    },
  ],
  [
    'log-to-test',
    {
      hint: 'Name one log: countersign log-to-test FILE.',
      build: (file) => ({ name: 'log-to-test', file }),
    },
  ],
  [
    'doctor',
    { hint: 'It takes nothing more: countersign doctor.', withoutOperand: { name: 'doctor' } },
  ],
  [
    'reset-password',
    {
      flag: CLEAR_FLAG,
      hint: 'Name one user: countersign reset-password EMAIL.',
      build: (email, clearsSecondFactor) => ({ name: 'reset-password', email, clearsSecondFactor }),
    },
  ],
]);

export function readCommand(args: string[]): Command {
  // Not strict, so that an unknown option gets our own message, which points to the help.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
    strict: false,
    tokens: true,
  });
  const subcommand = subcommands.get(args[0] ?? '');

  if (args.join('') === '') {
    return { name: 'serve' };
  }

  if (values.help && (subcommand || args.length === 1)) {
    return { name: 'help' };
  }

  if (values.version && args.length === 1) {
    return { name: 'version' };
  }

  if (!subcommand) {
    throw new StartupError(`"${args.join(' ')}" is not a command; see countersign --help.`);
  }

  const options = tokens.filter(({ kind }) => kind === 'option').map(({ index }) => args[index]);
  const unknown = options.find((option) => option !== subcommand.flag);
  const [, operand, extra] = positionals;

  if (unknown) {
    throw new StartupError(`"${unknown}" is not an option; see countersign --help.`);
  }

  if (operand === undefined && subcommand.withoutOperand) {
    return subcommand.withoutOperand;
  }

  if (!operand || !subcommand.build || extra !== undefined) {
    throw new StartupError(subcommand.hint);
  }

  return subcommand.build(operand, options.length > 0);
}
