export const errorStatuses = {
  /** The request's type needs a passkey's signature: see `POST /api/decisions/challenge`. */
  signature_required: 403,
  passkey_needed: 409,
  own_request: 403,
  already_signed: 403,
  /** Params: `name` and `status`, of who decided and how. */
  already_decided: 409,
  already_withdrawn: 409,
  type_changed: 409,
  /** Params: `name`. */
  role_in_type: 409,
  /** Params: `number`. */
  role_in_request: 409,
  /** Params: `name`, of the type or request. */
  group_in_use: 409,
} as const;

declare module '@contract/http/errors' {
  interface ErrorCodes {
    requests: keyof typeof errorStatuses;
  }
}
