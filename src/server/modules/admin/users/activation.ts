import type { Impact } from '@contract/users/users';
import {
  assertNotLastAdmin,
  endSessionsOf,
  revokeLinksOf,
  revokeTokensOf,
} from '@server/modules/auth';
import { recordUserAudit, updateUserAccess, type UserRow } from '@server/modules/users';
import type { ActorTransaction } from '@server/platform/transaction';

/** Sessions, tokens and links are removed, so that reactivating revives none of them. */
export async function deactivate(
  tx: ActorTransaction,
  { id, deactivatedAt }: UserRow,
): Promise<Impact> {
  if (deactivatedAt !== null) {
    return { stuckRequests: 0 };
  }

  await assertNotLastAdmin(tx, id);
  await endSessionsOf(tx, id);
  await revokeTokensOf(tx, id);
  await revokeLinksOf(tx, id);

  const impact = await updateUserAccess(tx, id, { deactivatedAt: tx.at });

  await recordUserAudit(tx, 'user.deactivated', id, impact);

  return impact;
}

export async function reactivate(
  tx: ActorTransaction,
  { id, deactivatedAt }: UserRow,
): Promise<void> {
  if (deactivatedAt !== null) {
    await updateUserAccess(tx, id, { deactivatedAt: null });
    await recordUserAudit(tx, 'user.reactivated', id);
  }
}
