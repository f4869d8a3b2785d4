export const PUBLIC_URL = 'http://approvals.example.com';

/** What a kept site held when it was made. All of it is sample data, the secrets too. */
export interface Contents {
  madeAt: number;
  adminCookie: string;
  requesterCookie: string;
  /** The admin's responses, by path. A later release may add fields to them. */
  answers: Record<string, object>;
  files: { url: string; sha256: string }[];
  apiToken: string;
  /** Of the colleague. */
  authenticatorKey: string;
  invitationToken: string;
  /** Who the mail that was waiting is for. */
  recipients: string[];
  unfinishedUpload: { location: string; sent: string; rest: string };
  /** A request that the approver can still decide. */
  pending: { id: string; version: number };
}
