import type { FieldError, MessageParams } from './errors';

/** Why something did not work: a server's problem, or a client's own word for having no answer. */
export interface ApiError {
  code: string;
  params?: MessageParams;
  errors?: FieldError[];
  /** The server's English sentence, for a code that the client has no words for. */
  detail?: string;
  /** Only if the server's log has the cause under it. */
  requestId?: string;
}
