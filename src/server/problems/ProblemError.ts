import type { FieldError, FieldErrorCode, MessageParams, ProblemCode } from '@contract/problems';

export interface FieldFault extends FieldError {
  code: FieldErrorCode;
}

interface Particulars {
  params?: MessageParams;
  errors?: FieldFault[];
}

/** A refusal. Thrown anywhere beneath a route, it rolls back and becomes a problem document. */
export class ProblemError extends Error {
  constructor(
    readonly code: ProblemCode,
    detail: string,
    readonly particulars: Particulars = {},
  ) {
    super(detail);
  }
}

export function invalidInput(errors: FieldFault[]): ProblemError {
  const detail = errors.map(({ field, message }) => `${field}: ${message}`).join(' ');

  return new ProblemError('invalid_input', detail, { errors });
}

/** Also the answer for what the caller may not see, so that its existence is not given away. */
export function notFound(): ProblemError {
  return new ProblemError('not_found', 'There is nothing here that you may see.');
}

export function tooLarge(what: string, maxBytes: number): ProblemError {
  return new ProblemError('too_large', `${what} may have at most ${maxBytes} bytes.`, {
    params: { maxBytes },
  });
}
