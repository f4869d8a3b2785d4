export const errorStatuses = {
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
  /** Params: `limit`. */
  too_many_passkeys: 409,
  /** The site's address is plain http, or an IP address. */
  passkeys_unavailable: 409,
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
  already_joined: 409,
  identity_taken: 409,
  provider_in_use: 409,
  last_way_in: 409,
  role_in_provider: 409,
  last_admin: 409,
  address_taken: 409,
  second_factor_changed: 409,
  /** Not a 502, which would suggest that this server is unavailable. */
  provider_unreachable: 424,
  strapi_unreachable: 424,
  /** Params: `seconds`. */
  too_many_attempts: 429,
} as const;

declare module '@contract/http/errors' {
  interface ErrorCodes {
    auth: keyof typeof errorStatuses;
  }
}
