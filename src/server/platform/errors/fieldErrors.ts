import type * as z from 'zod/mini';

import type { FieldErrorCode, MessageParams } from '@contract/http/errors';

import type { ValidationError } from './HttpError';

/** The `params` that a custom zod check can set to choose its error code and limit. */
interface Refinement {
  code?: FieldErrorCode;
  limit?: number | string;
}

/** English messages for direct API callers. The console translates each code itself. */
const messages: Record<FieldErrorCode, string> = {
  required: 'This is required.',
  invalid: 'This is not a valid value.',
  too_short: 'Use at least {limit} characters.',
  too_long: 'Use at most {limit} characters.',
  too_small: 'The least allowed is {limit}.',
  too_big: 'The most allowed is {limit}.',
  too_many: 'At most {limit} are allowed.',
  invalid_email: 'This is not an email address.',
  invalid_domain: 'Use a domain such as "example.com".',
  invalid_url: 'Use an https URL. Plain http is allowed only on loopback.',
  invalid_http_url: 'Use an http or https URL, with no user name or password in it.',
  private_address: 'This address is not public. WEBHOOK_ALLOW_PRIVATE=true permits it.',
  domain_not_allowed: 'Addresses at this domain may not register.',
  password_common: 'This is too close to a commonly used password.',
  password_breached: 'This password has been published in a data breach.',
  password_forbidden: 'The sign-in policy does not allow "{word}" in a password.',
  password_personal: 'This is too close to the name or address of the user or the product.',
  password_pattern: 'This is a repeat, a sequence or a row of keys.',
  invalid_amount: 'Use a plain decimal above zero, such as "12.50".',
  too_many_decimals: 'This currency has {limit} decimals.',
  unknown_file: 'This is not one of your files.',
  invalid_number: 'Use a plain decimal with at most {limit} decimals, such as "2.5".',
  invalid_date: 'Use a date that exists, such as "2026-03-01".',
  invalid_name: 'Start with a letter from a to z, and go on with letters, digits or hyphens.',
  invalid_username:
    'Start with a letter or digit, and use only those, dots, hyphens and underscores.',
  unknown_field: 'This type of request has no such field.',
  not_the_total: 'The line items add up to {limit}.',
  type_archived: 'This type of request can no longer be filed.',
  needs_amount: 'Only a type with an amount can have this.',
  names_nobody: 'Name at least one role, group, person or manager.',
  always_needed: 'At least one step must have no threshold.',
  cannot_decide: 'Name someone who may decide this.',
  manager_cycle: 'Managers would form a cycle: {names}.',
  overlaps: 'These dates overlap another absence.',
  cannot_read: '{name} cannot read this request. Share it with them, or remove the mention.',
  taken: 'This is already in use.',
};

/** Released clients read these parameters from `limit`, so the response has both names. */
const sentAsLimit: Partial<Record<FieldErrorCode, string>> = {
  password_forbidden: 'word',
  manager_cycle: 'names',
  cannot_read: 'name',
};

export function fieldError(
  field: string,
  code: FieldErrorCode,
  params?: MessageParams,
): ValidationError {
  const message = messages[code].replace(/\{(\w+)\}/g, (_match, name: string) =>
    String(params?.[name]),
  );
  const released = sentAsLimit[code];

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
