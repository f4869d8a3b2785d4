import { createHash } from 'node:crypto';

import type { AuditEntry } from '@contract/audit/audit';
import type { DraftSummary, ServerDraft } from '@contract/drafts/drafts';
import type { StoredFile } from '@contract/files/files';
import type { Page } from '@contract/http/lists';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestSummary } from '@contract/requests/requests';

import { TestClient } from '../server/TestClient';
import { Retrier } from './Retrier';

/** The stored data, as the server reports it. */
export interface StoredData {
  /** `served` is the checksum of the downloaded bytes. */
  files: (StoredFile & { served: string })[];
  requests: RequestDetail[];
  audit: AuditEntry[];
  drafts: ServerDraft[];
}

/** Reads only through the API, so it works with every database and storage backend. */
export async function readStoredData(url: string): Promise<StoredData> {
  const [requester, admin] = [new TestClient(url), new TestClient(url)];
  const stored: StoredData = { files: [], requests: [], audit: [], drafts: [] };

  await new Retrier().send('Signing in', () => requester.signIn('requester'));
  await new Retrier().send('Signing in', () => admin.signIn('admin'));

  for (const file of await readList<StoredFile>(requester, '/api/files')) {
    const { bytes } = await requester.get(file.url).catch(() => ({ bytes: '' }));

    stored.files.push({ ...file, served: createHash('sha256').update(bytes).digest('hex') });
  }

  for (const { id } of await readList<RequestSummary>(requester, '/api/requests')) {
    stored.requests.push(await read<RequestDetail>(requester, `/api/requests/${id}`));
  }

  for (const { id } of await readList<DraftSummary>(requester, '/api/drafts')) {
    stored.drafts.push(await read<ServerDraft>(requester, `/api/drafts/${id}`));
  }

  stored.audit = await readList<AuditEntry>(admin, '/api/audit');

  return stored;
}

async function read<Body>(client: TestClient, path: string): Promise<Body> {
  return (await new Retrier().send(path, () => client.get<Body>(path))).body;
}

async function readList<Item>(client: TestClient, path: string, query = ''): Promise<Item[]> {
  const { items, nextCursor } = await read<Page<Item>>(client, `${path}?limit=200${query}`);
  const next = nextCursor && `&cursor=${encodeURIComponent(nextCursor)}`;

  return next ? [...items, ...(await readList<Item>(client, path, next))] : items;
}
