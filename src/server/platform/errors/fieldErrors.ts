import type * as z from 'zod/mini';

import {
  type FieldErrorCode,
  fieldErrorMessages,
  type MessageParams,
  paramsSentAsLimit,
} from '@contract/http/errors';

import type { ValidationError } from './HttpError';

/** The `params` that a custom zod check can set to choose its error code and limit. */
interface Refinement {
  code?: FieldErrorCode;
  limit?: number | string;
}

export function fieldError(
  field: string,
  code: FieldErrorCode,
  params?: MessageParams,
): ValidationError {
  const message = fieldErrorMessages[code].replace(/\{(\w+)\}/g, (_match, name: string) =>
    String(params?.[name]),
  );
  const released = paramsSentAsLimit[code];

  return {
    field,
    code,
    message,
    params: released && params ? { ...params, limit: String(params[released]) } : params,
  };
}

/** `whole` is the field name to use for an issue about the value as a whole. */
export function errorOfIssue(issue: z.core.$ZodIssue, whole: string): ValidationError {
  const field = issue.path.join('.') || whole;

  switch (issue.code) {
    case 'invalid_type':
    case 'invalid_value':
      return fieldError(field, issue.input === undefined ? 'required' : 'invalid');

    case 'invalid_format':
      return fieldError(field, issue.format === 'email' ? 'invalid_email' : 'invalid');

    case 'too_small':
      return underLimit(field, issue.origin, Number(issue.minimum));

    case 'too_big':
      return overLimit(field, issue.origin, Number(issue.maximum));

    case 'custom': {
      const { code = 'invalid', limit } = (issue.params ?? {}) as Refinement;

      return fieldError(field, code, limit === undefined ? undefined : { limit });
    }

    default:
      return fieldError(field, 'invalid');
  }
}

function underLimit(field: string, origin: string, limit: number): ValidationError {
  if (origin !== 'string') {
    return fieldError(field, 'too_small', { limit });
  }

  return limit === 1 ? fieldError(field, 'required') : fieldError(field, 'too_short', { limit });
}

function overLimit(field: string, origin: string, limit: number): ValidationError {
  const codesByOrigin: Record<string, FieldErrorCode> = { string: 'too_long', array: 'too_many' };

  return fieldError(field, codesByOrigin[origin] ?? 'too_big', { limit });
}
