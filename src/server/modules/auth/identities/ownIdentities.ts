import type { Identity } from '@contract/auth/providers';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { readAccount } from '@server/modules/users/users';
import type { Change } from '@server/platform/Change';
import type { Database } from '@server/platform/db/tables';
import { notFound, HttpError } from '@server/platform/errors/HttpError';

import { mayUsePassword } from '../signInPolicy/signInPolicy';

/** Every provider that the user has linked, or could. */
export async function listIdentities(db: Database, userId: string): Promise<Identity[]> {
  const rows = await db
    .selectFrom('providers')
    .leftJoin('identities', (join) =>
      join.onRef('identities.provider', '=', 'providers.id').on('identities.userId', '=', userId),
    )
    .select(['providers.id as provider', 'name', 'isEnabled', 'label'])
    .orderBy('providers.createdAt')
    .orderBy('providers.id')
    .execute();

  return rows
    .map((row) => ({ ...row, isEnabled: row.isEnabled === 1 }))
    .filter(({ isEnabled, label }) => isEnabled || label !== null);
}

export async function unlinkIdentity(change: Change, provider: string): Promise<void> {
  const { db, actor } = change;

  const linked = (await listIdentities(db, actor.id)).filter(({ label }) => label !== null);

  if (!linked.some((each) => each.provider === provider)) {
    throw notFound();
  }

  const { passwordHash } = await readAccount(db, actor.id);
  const hasPassword = passwordHash !== null && (await mayUsePassword(db, actor));

  if (!hasPassword && !linked.some((each) => each.isEnabled && each.provider !== provider)) {
    throw new HttpError('last_way_in', 'This is your last way to sign in.');
  }

  await db
    .deleteFrom('identities')
    .where('userId', '=', actor.id)
    .where('provider', '=', provider)
    .execute();

  await recordAudit(change, 'account.identityUnlinked', actor.id, { provider });
}
