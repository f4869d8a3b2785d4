import type * as z from 'zod/mini';

/** A record is not intact. The message begins with the location. */
export class RecordError extends Error {
  constructor(location: string, problem: string) {
    super(printable(`${location}: ${problem}`));
  }
}

/** Replaces control characters, which could drive the terminal or fake a line of the report. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, '\uFFFD');
}

export function parseAt<Value>(
  location: string,
  schema: z.ZodMiniType<Value>,
  text: string,
): Value {
  let json: unknown;

  try {
    json = JSON.parse(text);
  } catch {
    throw new RecordError(location, 'it is not JSON.');
  }

  const result = schema.safeParse(json);

  if (!result.success) {
    const field = result.error.issues[0]?.path.join('.') || 'content';

    throw new RecordError(location, `its ${field} is not in a format that this release knows.`);
  }

  return result.data;
}
