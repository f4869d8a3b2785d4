import { siteValue } from '@server/platform/db/siteValues';

/** So that a command in another shell, without the server's settings, prints links that work. */
export const storedOrigin = siteValue('origin');
