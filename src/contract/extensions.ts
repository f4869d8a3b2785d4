/** The version of the `*Surface.ts` files. It goes up when something in them stops working. */
export const EXTENSION_API_VERSION = 1;

/** What an extension sees of a user. */
export interface User {
  id: string;
  name: string;
  email: string;
  /** The key of their role. */
  role: string;
  permissions: string[];
  /** Null until they have one. */
  language: string | null;
}

/** What an extension sees of a request's values. */
export interface RequestContent {
  /** The key of its type, such as `purchase-order`. */
  type: string;
  title: string;
  description: string;
  /** A plain decimal such as `12.50`, or null if it has none. */
  amount: string | null;
  currency: string;
  /** The type's own fields, by name. An empty one is left out. */
  fields: Record<
    string,
    string | boolean | { item: string; quantity: string; unitPrice: string }[]
  >;
}

/** An extension that has a part in the console. */
export interface ExtensionScript {
  name: string;
  /** The URL of its declaration, which loads its pages and panels as they are needed. */
  url: string;
}

/** The names that the console uses, so that the server can refuse a clash without running it. */
export const consoleNames = {
  /** The first segments of paths. */
  paths: [
    '',
    'accept-invitation',
    'account',
    'admin',
    'api',
    'approvals',
    'assets',
    'confirm-email',
    'confirm-registration',
    'connect',
    'drafts',
    'files',
    'forgot-password',
    'login',
    'notifications',
    'register',
    'requests',
    'reset-password',
    'setup',
  ],
  /** A new one takes a name that no existing extension is likely to have, since a clash stops it. */
  slices: [
    'account',
    'api',
    'confirmation',
    'connect',
    'draftList',
    'drafts',
    'entry',
    'failures',
    'filing',
    'formSubmissions',
    'loading',
    'notice',
    'pendingReview',
    'redirect',
    'router',
    'session',
    'signInForm',
    'site',
    'unconfirmedDecisions',
    'uploads',
  ],
};
