import * as z from 'zod/mini';

import { errorOfIssue } from './fieldErrors';
import { invalidInput } from './HttpError';

/** A long list of wrong values must not earn a far longer answer. */
const MAX_REPORTED_ERRORS = 20;

/** Returns the parsed value, or throws the problem that names each wrong field. */
export function validate<Value>(schema: z.ZodMiniType<Value>, input: unknown, name: string): Value {
  const result = z.safeParse(schema, input, { reportInput: true });

  if (result.success) {
    return result.data;
  }

  const issues = result.error.issues.slice(0, MAX_REPORTED_ERRORS);

  throw invalidInput(issues.map((issue) => errorOfIssue(issue, name)));
}
