import * as z from 'zod/mini';

import { StartupError } from '../errors/StartupError';
import type { Environment } from './environment';

export interface Rule<Value> {
  schema: z.ZodMiniType<Value>;
  /** Completes the sentence "It must be …". */
  expected: string;
  /** It may contain a password, so an invalid value is not printed. */
  isSecret?: boolean;
}

export function wholeNumber(least: number, most: number): Rule<number> {
  return {
    schema: z.pipe(z.coerce.number(), z.int().check(z.minimum(least), z.maximum(most))),
    expected: `a whole number from ${least} to ${most}`,
  };
}

export const flag: Rule<boolean> = { schema: z.stringbool(), expected: 'true or false' };

export function splitList(list: string): string[] {
  return list.split(',').map((entry) => entry.trim());
}

/** Returns a function that reads one setting, and throws an error naming it if it is invalid. */
export function readerOf(
  environment: Environment,
): <Value>(name: string, rule: Rule<Value>) => Value | undefined {
  return (name, { schema, expected, isSecret }) => {
    const text = environment[name];
    const result = z.optional(schema).safeParse(text?.trim());

    if (!result.success) {
      const found = isSecret ? '' : `, but it is "${text}"`;

      throw new StartupError(`${name} must be ${expected}${found}.`);
    }

    return result.data;
  };
}
