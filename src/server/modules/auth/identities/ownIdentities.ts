import type { Identity } from '@contract/auth/providers';
import { readAccount, recordUserAudit } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { HttpError, notFound } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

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

export async function unlinkIdentity(tx: ActorTransaction, provider: string): Promise<void> {
  const { db, actor } = tx;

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

  await recordUserAudit(tx, 'account.identityUnlinked', actor.id, { provider });
}
