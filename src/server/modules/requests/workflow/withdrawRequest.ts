import type { Withdrawal } from '@contract/requests/requestInputs';
import type { ActorTransaction } from '@server/platform/transaction';

import { beginTransition, finishTransition } from './transition';

export async function withdrawRequest(
  tx: ActorTransaction,
  id: string,
  { version, comment }: Withdrawal,
): Promise<void> {
  const state = await beginTransition(tx, id, 'withdrawn', version);

  await finishTransition(tx, state, { kind: 'withdrawn' }, comment);
}

/** Takes back a request that was approved. */
export async function cancelRequest(
  tx: ActorTransaction,
  id: string,
  { version, comment }: Withdrawal,
): Promise<void> {
  const state = await beginTransition(tx, id, 'cancelled', version);

  await finishTransition(tx, state, { kind: 'cancelled' }, comment);
}
