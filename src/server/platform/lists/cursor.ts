import * as z from 'zod/mini';

import { textSchema } from '@contract/http/textInputs';
import { limits } from '@contract/limits';

import { fieldError } from '../errors/fieldErrors';
import { invalidInput } from '../errors/HttpError';

const cursorSchema = z.object({
  side: z.enum(['after', 'upTo']),
  sortKey: z.union([z.number(), textSchema(limits.textLength)]),
  id: z.uuid(),
});

/** A position in a list and a direction to read in. It stays valid if that row is removed. */
export type Cursor = z.infer<typeof cursorSchema>;

export type Position = Omit<Cursor, 'side'>;

export type SortKeyType = 'number' | 'string';

export function encodeCursor(side: Cursor['side'], { sortKey, id }: Position): string {
  return Buffer.from(JSON.stringify({ side, sortKey, id })).toString('base64url');
}

export function decodeCursor(text: string, sortKeyType: SortKeyType): Cursor {
  const schema = cursorSchema.check(z.refine(({ sortKey }) => typeof sortKey === sortKeyType));

  try {
    return schema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    throw invalidInput([fieldError('cursor', 'invalid')]);
  }
}
