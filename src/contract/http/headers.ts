export const headers = {
  /** Calls with the same key have one effect, and all get the first one's response. */
  idempotencyKey: 'idempotency-key',
  /**
   * The id of the user that the client expects to be signed in. Tabs share one cookie, so without
   * this a call could run as whoever has just signed in from another tab. A mismatch returns 401.
   */
  expectedUser: 'countersign-user',
  /** Marks a call that the user did not trigger, so that it does not keep an idle session alive. */
  background: 'countersign-background',
  /** On responses about a finished upload: its `StoredFile`, as percent-encoded JSON. */
  file: 'countersign-file',
  /** On a tus request: the whole file's CRC-32, as 8 hex digits. It is verified at the end. */
  checksum: 'countersign-checksum',
  /** On every response: the id under which the server logs the call. */
  requestId: 'x-request-id',
} as const;
