import type { Context } from '@server/platform/context';
import { lockKeys, type Transaction, withTransaction } from '@server/platform/transaction';

/** For the jobs' writes, which run beside filings and one at a time. An admin's changes run alone. */
export function withDeliveriesLocked<Result>(
  context: Context,
  apply: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return withTransaction(context, (tx) => lockKeys(tx, 'webhooks').then(() => apply(tx)), {
    lock: 'shared',
  });
}
