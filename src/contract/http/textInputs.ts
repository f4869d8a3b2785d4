import * as z from 'zod/mini';

import { limits } from '../limits';

// Databases truncate text at NUL and replace lone surrogates, so both are rejected.
const storable = z.refine<string>((text) => text.isWellFormed() && !text.includes('\0'));

/** Text of at most `limit` characters, where an emoji counts as one. */
export function textSchema(limit: number): z.ZodMiniString<string> {
  const withinLimit = z.refine<string>(
    (text) => text.length <= limit || Array.from(text).length <= limit,
    { params: { code: 'too_long', limit } },
  );

  return z.string().check(storable, withinLimit);
}

export const titleSchema = textSchema(limits.titleLength).check(z.trim(), z.minLength(1));

export const longTextSchema = textSchema(limits.textLength);

/** Deliberately loose, so that a malformed id is a 404 like any other unknown id. */
export const idSchema = textSchema(100);

/** The `version` that the caller read. If the record has another by now, the save is refused. */
export const expectedVersionSchema = z.optional(idSchema);
