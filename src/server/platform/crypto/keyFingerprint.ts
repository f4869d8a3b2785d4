import { siteValue } from '../db/siteValues';

/** So that a backup, taken from another shell, can tell whether it has the server's key. */
export const keyFingerprint = siteValue('keyFingerprint');
