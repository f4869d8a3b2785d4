import { siteValue } from '../db/siteValues';

/** Lets the backup command check that it has the same key as the server. */
export const keyFingerprint = siteValue('keyFingerprint');
