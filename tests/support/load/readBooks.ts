import { createHash } from 'node:crypto';

import type { AuditEntry } from '@contract/audit/audit';
import type { StoredFile } from '@contract/files/files';
import type { Page } from '@contract/http/lists';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestSummary } from '@contract/requests/requests';
import { TestClient } from '@testing/server/TestClient';

import { Caller } from './Caller';

/** What the server says that it holds. */
export interface Books {
  /** `served` is the checksum of the bytes that a download gives. */
  files: (StoredFile & { served: string })[];
  requests: RequestDetail[];
  audit: AuditEntry[];
}

/** Reads through the API alone, so it is the same for every database and storage. */
export async function readBooks(url: string): Promise<Books> {
  const [requester, admin] = [new TestClient(url), new TestClient(url)];
  const books: Books = { files: [], requests: [], audit: [] };

  await new Caller().insist('Signing in', () => requester.signIn('requester'));
  await new Caller().insist('Signing in', () => admin.signIn('admin'));

  for (const file of await readList<StoredFile>(requester, '/api/files')) {
    const { bytes } = await requester.get(file.url).catch(() => ({ bytes: '' }));

    books.files.push({ ...file, served: createHash('sha256').update(bytes).digest('hex') });
  }

  for (const { id } of await readList<RequestSummary>(requester, '/api/requests')) {
    books.requests.push(await read<RequestDetail>(requester, `/api/requests/${id}`));
  }

  books.audit = await readList<AuditEntry>(admin, '/api/audit');

  return books;
}

async function read<Body>(client: TestClient, path: string): Promise<Body> {
  return (await new Caller().insist(path, () => client.get<Body>(path))).body;
}

async function readList<Item>(client: TestClient, path: string, query = ''): Promise<Item[]> {
  const { items, nextCursor } = await read<Page<Item>>(client, `${path}?limit=200${query}`);
  const next = nextCursor && `&cursor=${encodeURIComponent(nextCursor)}`;

  return next ? [...items, ...(await readList<Item>(client, path, next))] : items;
}
