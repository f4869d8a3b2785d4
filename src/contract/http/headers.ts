export const headers = {
  /** Calls with the same key have one effect, and all get the first one's answer. */
  idempotencyKey: 'idempotency-key',
  /**
   * The user that the caller believes it is. Tabs share one cookie, so without this a call could
   * run as whoever has just signed in next door. A mismatch is answered with 401.
   */
  expectedUser: 'countersign-user',
  /** Marks a call that no person asked for, so it does not keep an idle session alive. */
  background: 'countersign-background',
  /** On the answers about a finished upload: its `StoredFile`, as percent-encoded JSON. */
  file: 'countersign-file',
  /** On every answer: the id under which the server logs the call. */
  requestId: 'x-request-id',
} as const;
