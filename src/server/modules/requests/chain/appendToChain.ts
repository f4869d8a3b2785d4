import type { Transaction } from '@server/platform/transaction';

import { findHead, signEntry } from './entries';
import { hasContent, type ChainEvent } from './format';
import { sealRequests } from './sealRequests';
import { readCurrentContent } from './signedContent';
import { signingKeyOf } from './signingKeys';

/**
 * Signs a timeline entry, whose request the caller has locked and saved. Returns the new head. A
 * filing brings its content, and then nothing is read.
 */
export async function appendToChain(
  tx: Transaction,
  { id: eventId, requestId }: { id: string; requestId: string },
  event: Omit<ChainEvent, 'at' | 'status'>,
): Promise<string> {
  const { db, context } = tx;
  const at = new Date(tx.at).toISOString();

  async function readState() {
    const [row, head] = await Promise.all([
      db.selectFrom('requests').selectAll().where('id', '=', requestId).executeTakeFirstOrThrow(),
      findHead(db, requestId),
    ]);

    return {
      status: row.status,
      head: head ?? (await sealRequests(tx, [row], eventId)).at(-1),
      content: hasContent(event.kind) ? await readCurrentContent(db, row) : undefined,
    };
  }

  const { status, head, content } =
    event.kind === 'filed'
      ? { status: 'pending' as const, head: undefined, content: event.content }
      : await readState();

  const row = signEntry(signingKeyOf(context), requestId, head, { ...event, at, status, content });

  await db.insertInto('chainEntries').values(row).execute();

  return row.hash;
}
