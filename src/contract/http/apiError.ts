import type { FieldError, MessageParams } from './errors';

/** A problem document from the server, or a client-side error such as a lost connection. */
export interface ApiError {
  code: string;
  params?: MessageParams;
  errors?: FieldError[];
  /** The server's English message, for a code that the client has no translation for. */
  detail?: string;
  /** Set only if the server logged the cause under this id. */
  requestId?: string;
}
