import * as z from 'zod/mini';

import { fieldFault } from '../problems/fieldFaults';
import { invalidInput } from '../problems/ProblemError';

const cursorSchema = z.object({
  side: z.enum(['after', 'upTo']),
  sortKey: z.int(),
  id: z.uuid(),
});

/** A place in a list, and the side of it to read. It holds even when the row there has gone. */
export type Cursor = z.infer<typeof cursorSchema>;

export type Position = Omit<Cursor, 'side'>;

export function encodeCursor(side: Cursor['side'], { sortKey, id }: Position): string {
  return Buffer.from(JSON.stringify({ side, sortKey, id })).toString('base64url');
}

export function decodeCursor(text: string): Cursor {
  try {
    return cursorSchema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    throw invalidInput([fieldFault('cursor', 'invalid')]);
  }
}
