import type { Impact } from '@contract/users';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import { recordAudit } from '../changes/audit';
import type { Change } from '../changes/Change';
import type { UserRow } from '../db/tables';
import { revokeLinksOf } from '../links/links';
import { endSessionsOf } from '../session/sessions';
import { refuseIfLastAdmin } from './administer';
import { watchStuckRequests } from './stuckRequests';

/** Sessions, tokens and links are removed, so that reactivating revives none of them. */
export async function deactivate(change: Change, { id, deactivatedAt }: UserRow): Promise<Impact> {
  if (deactivatedAt !== null) {
    return { stuckRequests: 0 };
  }

  await refuseIfLastAdmin(change, id);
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
