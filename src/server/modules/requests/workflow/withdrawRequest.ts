import type { Withdrawal } from '@contract/requests/requestInputs';
import type { Change } from '@server/platform/Change';

import { beginTransition, finishTransition } from './transition';

export async function withdrawRequest(
  change: Change,
  id: string,
  { version, comment }: Withdrawal,
): Promise<void> {
  const situation = await beginTransition(change, id, 'withdrawn', version);

  await finishTransition(change, situation, { kind: 'withdrawn' }, comment);
}
