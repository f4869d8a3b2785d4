import { parseArgs } from 'node:util';

import type { Expectations } from '@server/modules/records';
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

export interface Verification {
  name: 'verify';
  file: string;
  expected: Expectations;
}

export type Command =
  | { name: 'serve' | 'help' | 'version' | 'doctor' | 'rotate-signing-key' }
  | { name: 'log-to-test'; file: string }
  | { name: 'new-extension'; folder: string }
  | PasswordReset
  | Verification
  | BackupCommand;

export const CLEAR_FLAG = '--clear-second-factor';

export const FORCE_FLAG = '--force';

interface Subcommand {
  /** Its one flag, if it has any. */
  flag?: string;
  /** Its options that take a value. */
  options?: string[];
  /** Shown when the number of operands is wrong. */
  hint: string;
  /** Absent if it takes no operand. */
  build?: (operand: string, hasFlag: boolean, values: Map<string, string>) => Command;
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
    'verify',
    {
      options: ['--key', '--head'],
      hint: 'Name one record: countersign verify FILE.zip.',
      build: (file, _hasFlag, values) => ({
        name: 'verify',
        file,
        expected: { key: readDigest(values, '--key'), head: readDigest(values, '--head') },
      }),
    },
  ],
  [
    'rotate-signing-key',
    {
      hint: 'It takes nothing more: countersign rotate-signing-key.',
      withoutOperand: { name: 'rotate-signing-key' },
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
    'new-extension',
    {
      hint: 'Name one new folder: countersign new-extension FOLDER.',
      build: (folder) => ({ name: 'new-extension', folder }),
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
    options: {
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
      key: { type: 'string' },
      head: { type: 'string' },
    },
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

  const given = new Map<string, string>();
  const options: (string | undefined)[] = [];

  for (const token of tokens.filter((each) => each.kind === 'option')) {
    if (given.has(token.rawName)) {
      throw new StartupError(`Give ${token.rawName} only once.`);
    } else if (subcommand.options?.includes(token.rawName)) {
      given.set(token.rawName, token.value ?? '');
    } else {
      options.push(args[token.index]);
    }
  }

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

  return subcommand.build(operand, options.length > 0, given);
}

function readDigest(values: Map<string, string>, option: string): string | undefined {
  const digest = values.get(option)?.toLowerCase().replace(/[\s:]/g, '');

  if (digest !== undefined && !/^[\da-f]{64}$/.test(digest)) {
    throw new StartupError(`${option} takes 64 hexadecimal digits.`);
  }

  return digest;
}
