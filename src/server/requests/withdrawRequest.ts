import type { Withdrawal } from '@contract/inputs/requests';

import type { Change } from '../changes/Change';
import { beginMove, finishMove } from './makeMove';

export async function withdrawRequest(
  change: Change,
  id: string,
  { version, comment }: Withdrawal,
): Promise<void> {
  const situation = await beginMove(change, id, 'withdrawn', version);

  await finishMove(change, situation, { kind: 'withdrawn' }, comment);
}
