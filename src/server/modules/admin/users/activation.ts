import type { Impact } from '@contract/users/users';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { revokeTokensOf } from '@server/modules/auth/apiTokens/apiTokens';
import { revokeLinksOf } from '@server/modules/auth/links/links';
import { endSessionsOf } from '@server/modules/auth/sessions/sessions';
import { watchStuckRequests } from '@server/modules/requests/workflow/stuckRequests';
import { assertNotLastAdmin } from '@server/modules/users/authorize';
import type { Change } from '@server/platform/Change';
import type { UserRow } from '@server/platform/db/tables';

/** Sessions, tokens and links are removed, so that reactivating revives none of them. */
export async function deactivate(change: Change, { id, deactivatedAt }: UserRow): Promise<Impact> {
  if (deactivatedAt !== null) {
    return { stuckRequests: 0 };
  }

  await assertNotLastAdmin(change, id);
  await endSessionsOf(change, id);
  await revokeTokensOf(change, id);
  await revokeLinksOf(change, id);

  const stuckRequests = await setDeactivatedAt(change, id, change.at);

  await recordAudit(change, 'user.deactivated', id, { stuckRequests });

  return { stuckRequests };
}

export async function reactivate(change: Change, { id, deactivatedAt }: UserRow): Promise<void> {
  if (deactivatedAt !== null) {
    await setDeactivatedAt(change, id, null);
    await recordAudit(change, 'user.reactivated', id);
  }
}

function setDeactivatedAt(
  change: Change,
  id: string,
  deactivatedAt: number | null,
): Promise<number> {
  return watchStuckRequests(change, () =>
    change.db.updateTable('users').set({ deactivatedAt }).where('id', '=', id).execute(),
  );
}
