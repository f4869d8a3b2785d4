/** By error code. Each says what to do next. */
export default {
  // From the server.
  invalid_input: 'Some entries need another look. Everything you typed is still here.',
  malformed_request: 'The server could not read that. Reload the page and try again.',
  not_signed_in: 'You are signed out. Sign in and try again.',
  wrong_credentials: 'The email, username or password is wrong. Check them and try again.',
  second_factor_required: 'Enter the code from your authenticator app.',
  sign_in_timed_out: 'That took too long. Sign in again.',
  confirmation_required: 'Nothing was changed, because you did not confirm that it is you.',
  enrolment_required: 'Set up a second factor first.',
  session_required: 'An API token cannot do this. Sign in instead.',
  wrong_password: 'That password is wrong. Try again.',
  wrong_code: 'That code is wrong or already used. Try the next one.',
  passkey_refused: 'That passkey was not accepted. Try again, or use another way.',
  passkey_failed: 'This device could not use a passkey. Try again, or use another way.',
  passkeys_unavailable: 'Passkeys need https and a host name. Ask an admin to check PUBLIC_URL.',
  too_many_passkeys: 'Your account holds at most {{limit}} passkeys. Remove one first.',
  address_taken: 'Another account already has this address. Choose a different one.',
  second_factor_changed: 'Your second factor has changed meanwhile. Close this and look again.',
  secret_unreadable:
    'The server has lost the key to a stored secret. Ask an admin to restore SECRET_KEY. A recovery code still signs you in.',
  forbidden: 'You are not allowed to do that. Ask an admin if you need to.',
  cross_site: 'The server refused a call from this address. Ask an admin to check PUBLIC_URL.',
  own_request: 'You are not allowed to decide your own request.',
  setup_link_invalid:
    'This setup link is no longer valid. Use the one that the server printed last.',
  link_invalid: 'This link has expired or has been used. Ask for a new one.',
  registration_closed: 'Registration is closed. Ask an admin to invite you.',
  setup_pending: 'This console has no admin yet. Open the setup link that the server printed.',
  kept_by_strapi: 'Strapi now keeps the accounts. Reload the page and try again.',
  strapi_refused: 'Strapi did not accept this sign-in. Try again, or ask its admin.',
  strapi_unconfirmed:
    'Your address is not confirmed yet. Open the link in the mail, or ask an admin.',
  strapi_not_linked:
    'An account here has your address. Open your invitation, or ask an admin for a link that connects it.',
  strapi_unreachable: 'Strapi, which keeps the accounts, cannot be reached. Try again in a moment.',
  already_joined: 'This person has already chosen a password.',
  not_found: 'That no longer exists, or is not shared with you.',
  already_decided: '{{name}} has already decided this request.',
  stale_version: 'This has changed since you opened it. Read it again before you go on.',
  already_signed: 'You have signed one step of this request, so someone else must sign the next.',
  already_withdrawn: 'The author has withdrawn this request.',
  type_changed: 'An admin has changed this form. Check your entries, then submit again.',
  mail_not_set_up: 'Mail is not set up. Set SMTP_URL and restart the server.',
  beyond_own_permissions:
    'This involves a permission that you do not hold. Ask an admin who holds it.',
  password_sign_in_off: 'Only admins sign in this way here. Use a “Continue with” button.',
  provider_cancelled: 'You cancelled at the provider. Try again, or choose another way.',
  provider_flow_invalid: 'That attempt is too old, or began in another browser. Try again.',
  provider_refused: 'The provider’s answer could not be accepted. Try again, or tell an admin.',
  provider_unreachable: 'The provider is not answering. Try again in a moment.',
  provider_address_missing:
    'The provider gave no email address. Sign in another way, then link it on your account page.',
  provider_address_unverified:
    'The provider has not verified your address. Sign in another way, then link it on your account page.',
  provider_not_admitted: 'That account has no access here. Ask an admin.',
  identity_not_linked:
    'Your address already has an account. Sign in another way, then link this one on your account page.',
  identity_taken: 'That identity, or another from the same provider, is already linked.',
  last_way_in: 'That would leave no way to sign in. Add another first.',
  provider_in_use: 'People are linked to this provider, so it cannot move. Add a new one.',
  role_in_provider: 'A sign-in provider gives out this role. Change that first.',
  last_admin: 'This is the last admin who can sign in. Make someone else an admin first.',
  role_built_in: 'A built-in role is fixed. Add a role of your own instead.',
  role_changed: 'Someone else has changed this role. Check it, then save again.',
  role_has_users: 'Users still have this role, perhaps deactivated ones. Give them another first.',
  role_in_type: 'A step of the request type “{{name}}” names this role. Change that step first.',
  role_in_request:
    'Request #{{number}} is pending, and a step of it names this role. See it through first.',
  file_in_use: 'A request uses this file, so it cannot be deleted.',
  upload_offset_mismatch: 'The upload lost its place. Try again.',
  unsupported_tus_version: 'The server did not understand the upload. Reload the page.',
  too_many_rows: 'A file may hold at most {{limit, number}} rows. Split it, and try again.',
  too_large: 'That is larger than the limit of {{maxBytes}}.',
  unsupported_media_type: 'The server does not accept that kind of content.',
  range_not_satisfiable: 'The file has no such part.',
  idempotency_key_reused:
    'An earlier attempt did arrive, without your latest changes. Check your list before you send this as a new one.',
  too_many_attempts: 'Too many attempts. Try again in {{seconds}} s.',
  internal: 'Something went wrong on the server. Try again, and tell an admin if it goes on.',
  unavailable: 'The server is not available just now. Try again in a moment; nothing is lost.',
  disk_full: 'The server has run out of disk space. Tell an admin, then try again.',

  // From the console itself.
  unreachable:
    'The server cannot be reached. Check your connection and try again; nothing is lost.',
  unexpected_answer: 'The server sent an answer that makes no sense. Try again in a moment.',
  too_large_for_proxy:
    'A proxy in front of the server refuses this size. Ask an admin to raise its limit.',
  strapi_blocked: 'Your account is blocked. Ask an admin.',
  strapi_sessions_remain:
    'The new password is set, but your other sessions may live on. End them on your account page.',
  strapi_said: 'Strapi refused this: {{message}}',
  bad_list_link: 'The search or a filter in this link is not valid. Try again without them.',
  file_unreadable: 'The file was changed or moved since it was picked. Add it again.',
  page_missing: 'This page could not be fetched. Check your connection and try again.',
  page_crashed: 'Something went wrong on this page. Try again; your drafts are safe.',
  saga_crashed: 'Something went wrong in {{name}}. Try your last step again; your drafts are safe.',
  part_missing:
    'Part of the console did not load. Check your connection, or reload; your drafts are safe.',
  draft_already_filed:
    'This draft was already filed as #{{number}}. Submit again only if you want a second request.',
  too_many_drafts: 'Your account holds at most {{limit}} drafts. Discard some under Drafts.',
  checksum_mismatch: 'The file changed while it was sent. Add it again.',
  group_in_use: '“{{name}}” still names this group. Change or finish that first.',
  rate_limited: 'Too many calls. Try again in {{seconds}} seconds.',
  storage_refused: 'The file storage refused this. Ask an admin to look at Status.',
};
