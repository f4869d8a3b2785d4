import type { PasskeyChange } from '@contract/auth/passkeyInputs';
import type { CredentialDescriptor, Passkey } from '@contract/auth/passkeys';
import { recordUserAudit } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import { assertVersion } from '@server/platform/http/versions';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import { mailSecurityNotice } from '../securityMail';
import type { PasskeyRow } from '../tables';
import { findRelyingParty, type SiteAddress } from './relyingParty';

export function toPasskey(site: SiteAddress, row: PasskeyRow): Passkey {
  return {
    id: row.id,
    name: row.name,
    createdAt: new Date(row.createdAt).toISOString(),
    usedAt: row.usedAt === null ? null : new Date(row.usedAt).toISOString(),
    formerHost: row.rpId === findRelyingParty(site)?.id ? undefined : row.rpId,
  };
}

export function readPasskeys(db: Database, userId: string): Promise<PasskeyRow[]> {
  return db
    .selectFrom('passkeys')
    .selectAll()
    .where('userId', '=', userId)
    .orderBy('createdAt')
    .orderBy('id')
    .execute();
}

/** The user's passkeys that work at the site's present address. Each `id` is a credential id. */
export async function listCredentials(
  db: Database,
  site: SiteAddress,
  userId: string,
): Promise<CredentialDescriptor[]> {
  return (await readPasskeys(db, userId))
    .filter(({ rpId }) => rpId === findRelyingParty(site)?.id)
    .map(({ credentialId, transports }) => ({
      id: credentialId,
      type: 'public-key',
      transports: JSON.parse(transports) as CredentialDescriptor['transports'],
    }));
}

/** Those of `userIds` who have one. */
export async function usersWithPasskey(db: Database, userIds: string[]): Promise<Set<string>> {
  if (userIds.length === 0) {
    return new Set();
  }

  const rows = await db
    .selectFrom('passkeys')
    .select('userId')
    .where('userId', 'in', userIds)
    .execute();

  return new Set(rows.map(({ userId }) => userId));
}

function readOwn({ db, actor }: ActorTransaction, id: string): Promise<PasskeyRow> {
  return db
    .selectFrom('passkeys')
    .selectAll()
    .where('id', '=', id)
    .where('userId', '=', actor.id)
    .executeTakeFirstOrThrow(notFound);
}

export async function renamePasskey(
  tx: ActorTransaction,
  id: string,
  { name, expectedName }: PasskeyChange,
): Promise<Passkey> {
  const row = await readOwn(tx, id);

  assertVersion(expectedName, row.name);

  await tx.db.updateTable('passkeys').set({ name }).where('id', '=', id).execute();
  await recordUserAudit(tx, 'account.passkeyRenamed', row.userId, { passkey: name });
  publish(tx, { type: 'account' }, [row.userId]);

  return toPasskey(tx.context, { ...row, name });
}

async function remove(tx: Transaction, { id, userId, name }: PasskeyRow): Promise<void> {
  await tx.db.deleteFrom('passkeys').where('id', '=', id).execute();
  await recordUserAudit(tx, 'account.passkeyRemoved', userId, { passkey: name });
  await mailSecurityNotice(tx, userId, 'passkeyRemoved', name);
  publish(tx, { type: 'account' }, [userId]);
}

export async function removePasskey(tx: ActorTransaction, id: string): Promise<void> {
  await remove(tx, await readOwn(tx, id));
}

export async function removePasskeysOf(tx: Transaction, userId: string): Promise<void> {
  for (const row of await readPasskeys(tx.db, userId)) {
    await remove(tx, row);
  }
}
