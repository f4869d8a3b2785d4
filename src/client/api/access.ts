/** The session state that the gate needs. */
export interface Access {
  /** The user whose calls are sent or queued. Null while signed out. */
  userId: string | null;
  isOpen: boolean;
  /** Calls wait until the user has set up a second factor. */
  mustEnrol?: boolean;
  /** Incremented on every sign-in, to distinguish a stale 401 from a current one. */
  signInCount: number;
}

export type SelectAccess = (state: unknown) => Access;
