import * as z from 'zod/mini';

/** Every error code that the server can return, with its HTTP status. Codes never change. */
export const errorStatuses = {
  invalid_input: 400,
  malformed_request: 400,
  /** With the param `seconds`, the cookie has just been replaced: wait, and send the new one. */
  not_signed_in: 401,
  wrong_credentials: 401,
  /** The password was right. Send a code to `POST /api/session/second-factor`. */
  second_factor_required: 401,
  sign_in_timed_out: 401,
  /** Params: `by`, which is `password`, or `sign-in` for a user who has none. */
  confirmation_required: 403,
  enrolment_required: 403,
  session_required: 403,
  wrong_password: 403,
  wrong_code: 403,
  passkey_refused: 403,
  /** The request's type needs a passkey's signature: see `POST /api/decisions/challenge`. */
  signature_required: 403,
  passkey_needed: 409,
  /** Params: `limit`. */
  too_many_passkeys: 409,
  /** The site's address is plain http, or an IP address. */
  passkeys_unavailable: 409,
  forbidden: 403,
  cross_site: 403,
  beyond_own_permissions: 403,
  own_request: 403,
  already_signed: 403,
  setup_link_invalid: 403,
  link_invalid: 403,
  registration_closed: 403,
  password_sign_in_off: 403,
  provider_cancelled: 403,
  provider_flow_invalid: 403,
  provider_refused: 403,
  provider_address_missing: 403,
  provider_address_unverified: 403,
  provider_not_admitted: 403,
  identity_not_linked: 403,
  setup_pending: 403,
  kept_by_strapi: 403,
  strapi_refused: 403,
  strapi_unconfirmed: 403,
  strapi_not_linked: 403,
  not_found: 404,
  /** Params: `name` and `status`, of who decided and how. */
  already_decided: 409,
  already_withdrawn: 409,
  already_joined: 409,
  stale_version: 409,
  type_changed: 409,
  /** Params: `number`. */
  draft_already_filed: 409,
  /** Params: `limit`. */
  too_many_drafts: 409,
  /** Params: `seconds`. */
  rate_limited: 429,
  /** Unlike `unavailable`, it lasts until an admin has changed the storage's settings. */
  storage_refused: 500,
  identity_taken: 409,
  provider_in_use: 409,
  last_way_in: 409,
  role_in_provider: 409,
  last_admin: 409,
  role_built_in: 409,
  role_changed: 409,
  role_has_users: 409,
  /** Params: `name`. */
  role_in_type: 409,
  /** Params: `number`. */
  role_in_request: 409,
  /** Params: `name`, of the type or request. */
  group_in_use: 409,
  file_in_use: 409,
  address_taken: 409,
  second_factor_changed: 409,
  secret_unreadable: 409,
  mail_not_set_up: 409,
  /** Get the current offset with HEAD, and resume from there. */
  upload_offset_mismatch: 409,
  /** The stored bytes did not match `Countersign-Checksum`, and were deleted. */
  checksum_mismatch: 422,
  unsupported_tus_version: 412,
  /** Params: `maxBytes`. */
  too_large: 413,
  /** Params: `limit`. */
  too_many_rows: 413,
  unsupported_media_type: 415,
  range_not_satisfiable: 416,
  idempotency_key_reused: 422,
  /** Not a 502, which would suggest that this server is unavailable. */
  provider_unreachable: 424,
  strapi_unreachable: 424,
  /** Params: `seconds`. */
  too_many_attempts: 429,
  internal: 500,
  unavailable: 503,
  disk_full: 507,
} as const;

export type ErrorCode = keyof typeof errorStatuses;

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
