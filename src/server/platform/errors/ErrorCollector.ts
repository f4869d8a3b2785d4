import * as z from 'zod/mini';

import type { FieldErrorCode, MessageParams } from '@contract/http/errors';

import { errorOfIssue, fieldError } from './fieldErrors';
import { type ValidationError, invalidInput } from './HttpError';

/** Enough for every field of the largest form. */
const MAX_REPORTED_ERRORS = 1000;

/** Collects the errors of input whose rules depend on stored data, and throws them together. */
export class ErrorCollector {
  private readonly errors: ValidationError[] = [];

  add(field: string, code: FieldErrorCode, params?: MessageParams): void {
    this.errors.push(fieldError(field, code, params));
  }

  /** Returns the parsed value, or records the errors and returns undefined. */
  check<Value>(field: string, schema: z.ZodMiniType<Value>, input: unknown): Value | undefined {
    const { data, error } = z.safeParse(schema, input, { reportInput: true });

    for (const issue of error?.issues ?? []) {
      this.errors.push(errorOfIssue({ ...issue, path: [field, ...issue.path] }, field));
    }

    return data;
  }

  has(field: string): boolean {
    return this.errors.some((error) => `${error.field}.`.startsWith(`${field}.`));
  }

  throwIfAny(): void {
    if (this.errors.length > 0) {
      throw invalidInput(this.errors.slice(0, MAX_REPORTED_ERRORS));
    }
  }
}
