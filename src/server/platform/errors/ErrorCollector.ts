import * as z from 'zod/mini';

import type { FieldErrorCode, MessageParams } from '@contract/http/errors';

import { errorOfIssue, fieldError } from './fieldErrors';
import { type ValidationError, invalidInput } from './HttpError';

/** Enough for every field of the largest form. */
const MAX_REPORTED_ERRORS = 1000;

/** For input whose rules depend on stored data: checks it part by part, and refuses it once. */
export class ErrorCollector {
  private readonly faults: ValidationError[] = [];

  add(field: string, code: FieldErrorCode, params?: MessageParams): void {
    this.faults.push(fieldError(field, code, params));
  }

  /** The parsed value, or undefined once its faults are noted. */
  check<Value>(field: string, schema: z.ZodMiniType<Value>, input: unknown): Value | undefined {
    const { data, error } = z.safeParse(schema, input, { reportInput: true });

    for (const issue of error?.issues ?? []) {
      this.faults.push(errorOfIssue({ ...issue, path: [field, ...issue.path] }, field));
    }

    return data;
  }

  has(field: string): boolean {
    return this.faults.some((fault) => `${fault.field}.`.startsWith(`${field}.`));
  }

  throwIfAny(): void {
    if (this.faults.length > 0) {
      throw invalidInput(this.faults.slice(0, MAX_REPORTED_ERRORS));
    }
  }
}
