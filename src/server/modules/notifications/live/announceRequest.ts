import type { Work } from '@server/platform/Change';
import type { RequestRow } from '@server/platform/db/tables';

import { publish } from './publish';

export function announceRequest(work: Work, id: string): void {
  publish(work, { event: { type: 'request', id }, to: 'readers' });
}

/** For a change of audience: those who lose sight of the request must hear of that too. */
export async function announceToFormerReaders(
  work: Work,
  { id, readersId }: Pick<RequestRow, 'id' | 'readersId'>,
): Promise<void> {
  const members = work.db
    .selectFrom('audienceMembers')
    .select('member')
    .where('audienceId', '=', readersId);

  const readers = await work.db
    .selectFrom('users')
    .select('id')
    .where((user) => user('role', 'in', members).or('id', 'in', members))
    .execute();

  publish(work, { event: { type: 'request', id }, to: readers.map((reader) => reader.id) });
}
