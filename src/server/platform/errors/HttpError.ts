import type { FieldError, FieldErrorCode, MessageParams, ErrorCode } from '@contract/http/errors';

export interface ValidationError extends FieldError {
  /** The console has no text for `refused`, and shows the message that an extension gave. */
  code: FieldErrorCode | 'refused';
}

interface ErrorDetails {
  params?: MessageParams;
  errors?: ValidationError[];
}

/**
 * An expected error. Thrown under a route, it rolls back the transaction and becomes a problem
 * document.
 */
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

/** Also used for what the caller may not see, so that its existence is not revealed. */
export function notFound(): HttpError {
  return new HttpError('not_found', 'There is nothing here that you may see.');
}

export function tooLarge(what: string, maxBytes: number): HttpError {
  return new HttpError('too_large', `${what} may have at most ${maxBytes} bytes.`, {
    params: { maxBytes },
  });
}
