/** What the server has acknowledged, as its callers noted it. */
export interface Ledger {
  files: NotedFile[];
  requests: NotedRequest[];
  decisions: NotedDecision[];
}

export interface NotedFile {
  id: string;
  /** No two files have the same. */
  name: string;
  sha256: string;
}

export interface NotedRequest {
  id: string;
  /** No two requests have the same. */
  title: string;
  fileIds: string[];
}

export interface NotedDecision {
  requestId: string;
  title: string;
  status: 'approved' | 'rejected';
}
