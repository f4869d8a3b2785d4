import { siteValue } from '@server/platform/db/siteValues';

/** Stored so that a command run without the server's settings still prints working links. */
export const storedOrigin = siteValue('origin');
