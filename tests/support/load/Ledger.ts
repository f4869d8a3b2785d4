/** What the server has acknowledged, as its callers noted it. */
export interface Ledger {
  files: AcknowledgedFile[];
  requests: AcknowledgedRequest[];
  decisions: AcknowledgedDecision[];
}

export interface AcknowledgedFile {
  id: string;
  /** No two files have the same. */
  name: string;
  sha256: string;
}

export interface AcknowledgedRequest {
  id: string;
  /** No two requests have the same. */
  title: string;
  fileIds: string[];
}

export interface AcknowledgedDecision {
  requestId: string;
  title: string;
  status: 'approved' | 'rejected';
}
