/** The session as the gate sees it. */
export interface Access {
  /** Whose calls may pass or wait. Null while nobody is signed in. */
  userId: string | null;
  isOpen: boolean;
  /** Calls wait until the user has set up a second factor. */
  mustEnrol?: boolean;
  /** Grows with every sign-in, which tells a late 401 from a fresh one. */
  signInCount: number;
}

export type SelectAccess = (state: unknown) => Access;
