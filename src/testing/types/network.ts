/** A method and a path with no query, such as `POST /api/requests/:id/decisions`. */
export type CallPattern = `${'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;

export interface HeldCall {
  /** Resolves once the call is being held. */
  reached(): Promise<void>;
  release(): void;
}

/** A fault applies to the next call that matches, once. */
export interface Network {
  /** The method and path of every call that was tried. */
  readonly calls: readonly string[];
  /** Responds instead of the server, as a proxy would. The default is one 503. */
  fail(call: CallPattern, options?: { status?: number; times?: number }): void;
  /** The server handles the call, but its response never arrives. */
  loseResponse(call: CallPattern): void;
  /** @deprecated Use `loseResponse`. */
  loseAnswer(call: CallPattern): void;
  delay(call: CallPattern, milliseconds: number): void;
  /** The server handles the call at once, and its response arrives late. */
  delayResponse(call: CallPattern, milliseconds: number): void;
  /** Holds a call before it reaches the server, so that later ones overtake it. */
  hold(call: CallPattern): HeldCall;
  /** Lets the server handle a call, and holds its response. */
  holdResponse(call: CallPattern): HeldCall;
  /** @deprecated Use `holdResponse`. */
  holdAnswer(call: CallPattern): HeldCall;
  /** Drops the connection of the next upload that reaches this byte of its file. */
  cutUpload(atByte: number): void;
  goOffline(): void;
  goOnline(): void;
}
