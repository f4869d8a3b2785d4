/** The writes that the server has acknowledged, as recorded by its clients. */
export interface Ledger {
  files: AcknowledgedFile[];
  requests: AcknowledgedRequest[];
  decisions: AcknowledgedDecision[];
  drafts: { id: string; title: string }[];
}

export interface AcknowledgedFile {
  id: string;
  /** Unique among the files. */
  name: string;
  sha256: string;
}

export interface AcknowledgedRequest {
  id: string;
  /** Unique among the requests. */
  title: string;
  fileIds: string[];
}

export interface AcknowledgedDecision {
  requestId: string;
  title: string;
  status: 'approved' | 'rejected';
}
