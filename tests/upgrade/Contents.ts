export const PUBLIC_URL = 'http://approvals.example.com';

/**
 * The contents of an upgrade fixture when it was created. All of it, secrets included, is sample
 * data.
 */
export interface Contents {
  madeAt: number;
  adminCookie: string;
  requesterCookie: string;
  /** The admin's responses, by path. A later release may add fields to them. */
  answers: Record<string, object>;
  files: { url: string; sha256: string }[];
  apiToken: string;
  /** The colleague's TOTP key. */
  authenticatorKey: string;
  invitationToken: string;
  /** The recipients of the queued mail. */
  recipients: string[];
  unfinishedUpload: { location: string; sent: string; rest: string };
  /** A request that the approver can still decide. */
  pending: { id: string; version: number };
}
