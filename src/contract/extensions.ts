/** The version of the surface in `extension/*.d.ts`. It goes up when something there stops working. */
export const EXTENSION_API_VERSION = 1;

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
  slices: [
    'api',
    'confirmation',
    'drafts',
    'entry',
    'failures',
    'filing',
    'loading',
    'notice',
    'redirect',
    'router',
    'session',
    'site',
    'unconfirmedDecisions',
    'uploads',
  ],
};
