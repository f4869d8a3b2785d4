import type { FieldError, FieldErrorCode, MessageParams, ErrorCode } from '@contract/http/errors';

export interface ValidationError extends FieldError {
  code: FieldErrorCode;
}

interface ErrorDetails {
  params?: MessageParams;
  errors?: ValidationError[];
}

/** A refusal. Thrown anywhere beneath a route, it rolls back and becomes a problem document. */
export class HttpError extends Error {
  constructor(
    readonly code: ErrorCode,
    detail: string,
    readonly details: ErrorDetails = {},
  ) {
    super(detail);
  }
}

export function invalidInput(errors: ValidationError[]): HttpError {
  const detail = errors.map(({ field, message }) => `${field}: ${message}`).join(' ');

  return new HttpError('invalid_input', detail, { errors });
}

/** Also the answer for what the caller may not see, so that its existence is not given away. */
export function notFound(): HttpError {
  return new HttpError('not_found', 'There is nothing here that you may see.');
}

export function tooLarge(what: string, maxBytes: number): HttpError {
  return new HttpError('too_large', `${what} may have at most ${maxBytes} bytes.`, {
    params: { maxBytes },
  });
}
