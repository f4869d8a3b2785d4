import type { Database } from '@server/platform/db/tables';

import type { ChainEntryRow } from '../tables';
import { canonicalJson, ENTRY_FORMAT, sha256, type ChainEntry, type ChainEvent } from './format';
import type { SigningKey } from './signingKeys';

/** An entry can be as large as a request, so few are held at a time. */
const PAGE_ROWS = 25;

export type ChainHead = Pick<ChainEntryRow, 'position' | 'hash'>;

export function signEntry(
  key: SigningKey,
  requestId: string,
  head: ChainHead | undefined,
  event: ChainEvent,
): ChainEntryRow {
  const position = (head?.position ?? 0) + 1;

  const entry = canonicalJson({
    ...event,
    format: ENTRY_FORMAT,
    request: requestId,
    position,
    previous: head?.hash ?? null,
    key: key.fingerprint,
  } satisfies ChainEntry);

  const bytes = Buffer.from(entry);

  return {
    requestId,
    position,
    round: event.content?.round ?? null,
    hash: sha256(bytes),
    signature: key.sign(bytes),
    entry,
  };
}

export function findHead(db: Database, requestId: string): Promise<ChainHead | undefined> {
  return db
    .selectFrom('chainEntries')
    .select(['position', 'hash'])
    .where('requestId', '=', requestId)
    .orderBy('position', 'desc')
    .limit(1)
    .executeTakeFirst();
}

/** The entries up to `head`, which leaves out whatever is added while they are read. */
export async function* readChain(
  db: Database,
  requestId: string,
  head: ChainHead,
): AsyncGenerator<ChainEntryRow> {
  for (let after = 0; after < head.position; after += PAGE_ROWS) {
    yield* await db
      .selectFrom('chainEntries')
      .selectAll()
      .where('requestId', '=', requestId)
      .where('position', '>', after)
      .where('position', '<=', Math.min(after + PAGE_ROWS, head.position))
      .orderBy('position')
      .execute();
  }
}
