import * as z from 'zod/mini';

import { errorOfIssue } from './fieldErrors';
import { invalidInput } from './HttpError';

/** Caps the response size for input with many invalid values. */
const MAX_REPORTED_ERRORS = 20;

/** Returns the parsed value, or throws an error that lists each invalid field. */
export function validate<Value>(schema: z.ZodMiniType<Value>, input: unknown, name: string): Value {
  const result = z.safeParse(schema, input, { reportInput: true });

  if (result.success) {
    return result.data;
  }

  const issues = result.error.issues.slice(0, MAX_REPORTED_ERRORS);

  throw invalidInput(issues.map((issue) => errorOfIssue(issue, name)));
}
