import * as z from 'zod/mini';

/** The error codes that belong to no module, with their HTTP statuses. Codes never change. */
export const sharedErrorStatuses = {
  invalid_input: 400,
  malformed_request: 400,
  forbidden: 403,
  cross_site: 403,
  not_found: 404,
  stale_version: 409,
  /** Params: `seconds`. */
  rate_limited: 429,
  /** Unlike `unavailable`, it lasts until an admin has changed the storage's settings. */
  storage_refused: 500,
  secret_unreadable: 409,
  mail_not_set_up: 409,
  /** Params: `maxBytes`. */
  too_large: 413,
  /** Params: `limit`. */
  too_many_rows: 413,
  unsupported_media_type: 415,
  idempotency_key_reused: 422,
  internal: 500,
  unavailable: 503,
  disk_full: 507,
} as const;

/** Each server module adds its own codes, by declaration merging. */
export interface ErrorCodes {
  shared: keyof typeof sharedErrorStatuses;
}

export type ErrorCode = ErrorCodes[keyof ErrorCodes];

export type ErrorStatuses = Partial<Record<ErrorCode, number>>;

/** Each code of a field error, with its message for API callers. The console has its own texts. */
export const fieldErrorMessages = {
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

export type FieldErrorCode = keyof typeof fieldErrorMessages;

/** Released clients read these parameters from `limit`, so the response has both names. */
export const paramsSentAsLimit: Partial<Record<FieldErrorCode, string>> = {
  password_forbidden: 'word',
  manager_cycle: 'names',
  cannot_read: 'name',
};

/** Values to interpolate into a message, so that a client can translate it. */
const paramsSchema = z.record(z.string(), z.union([z.string(), z.number()]));

export type MessageParams = z.infer<typeof paramsSchema>;

export const fieldErrorSchema = z.object({
  /** A dotted path into the body or the query, such as `title` or `fileIds.2`. */
  field: z.string(),
  code: z.string(),
  message: z.optional(z.string()),
  /** `limit` holds the bound for each `too_…` code. */
  params: z.optional(paramsSchema),
});

export type FieldError = z.infer<typeof fieldErrorSchema>;

/** An RFC 9457 problem document. */
export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  code: z.string(),
  detail: z.string(),
  requestId: z.string(),
  params: z.optional(paramsSchema),
  errors: z.optional(z.array(fieldErrorSchema)),
});

export type Problem = z.infer<typeof problemSchema>;
