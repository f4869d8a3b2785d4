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

export type FieldErrorCode =
  | 'required'
  | 'invalid'
  | 'too_short'
  | 'too_long'
  | 'too_small'
  | 'too_big'
  | 'too_many'
  | 'invalid_email'
  | 'invalid_domain'
  | 'invalid_url'
  | 'invalid_http_url'
  | 'private_address'
  | 'domain_not_allowed'
  | 'password_common'
  | 'password_breached'
  | 'password_forbidden'
  | 'password_personal'
  | 'password_pattern'
  | 'invalid_amount'
  | 'too_many_decimals'
  | 'unknown_file'
  | 'invalid_number'
  | 'invalid_date'
  | 'invalid_name'
  | 'invalid_username'
  | 'unknown_field'
  | 'not_the_total'
  | 'type_archived'
  | 'needs_amount'
  | 'names_nobody'
  | 'always_needed'
  | 'cannot_decide'
  | 'manager_cycle'
  | 'overlaps'
  | 'cannot_read'
  | 'taken';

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
