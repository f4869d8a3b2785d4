import type { ApiToken } from '@contract/auth/account';
import type { NewToken } from '@contract/auth/accountInputs';
import { recordAudit } from '@server/modules/audit';
import type { Context } from '@server/platform/context';
import { digest, newToken } from '@server/platform/crypto/tokens';
import { newId } from '@server/platform/db/ids';
import { DAY_MS } from '@server/platform/durations';
import { HttpError, notFound } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import { mailSecurityNotice } from '../securityMail';
import type { ApiTokenRow } from '../tables';

/** Lets people and secret scanners recognise a token. */
export const TOKEN_PREFIX = 'cst_';

export function parseScope({ permissions }: ApiTokenRow): string[] | null {
  return JSON.parse(permissions) as string[] | null;
}

function toApiToken(row: ApiTokenRow, now: number): ApiToken {
  return {
    id: row.id,
    name: row.name,
    permissions: parseScope(row),
    createdAt: new Date(row.createdAt).toISOString(),
    usedAt: row.usedAt === null ? null : new Date(row.usedAt).toISOString(),
    expiresAt: new Date(row.expiresAt).toISOString(),
    isExpired: row.expiresAt <= now,
  };
}

export async function listTokens({ db, now }: Context, userId: string): Promise<ApiToken[]> {
  const rows = await db
    .selectFrom('apiTokens')
    .selectAll()
    .where('userId', '=', userId)
    .orderBy('createdAt', 'desc')
    .execute();

  return rows.map((row) => toApiToken(row, now()));
}

export async function createToken(
  tx: ActorTransaction,
  { name, expiresInDays, permissions }: NewToken,
): Promise<ApiToken & { token: string }> {
  const { db, actor, at } = tx;
  const lacking = permissions?.find((permission) => !actor.permissions.includes(permission));

  if (lacking) {
    throw new HttpError('forbidden', `You do not hold the permission ${lacking}.`);
  }

  const token = TOKEN_PREFIX + newToken();
  const row: ApiTokenRow = {
    id: newId(),
    tokenHash: digest(token),
    userId: actor.id,
    name,
    permissions: JSON.stringify(permissions ? [...new Set(permissions)] : null),
    createdAt: at,
    usedAt: null,
    expiresAt: at + expiresInDays * DAY_MS,
  };

  await db.insertInto('apiTokens').values(row).execute();
  await recordAudit(tx, 'token.created', row.id, { name });
  await mailSecurityNotice(tx, actor.id, 'tokenCreated', name);
  publish(tx, { type: 'account' }, [actor.id]);

  return { ...toApiToken(row, at), token };
}

export async function revokeToken(tx: ActorTransaction, id: string): Promise<void> {
  const { db, actor } = tx;

  const { name } = await db
    .deleteFrom('apiTokens')
    .where('id', '=', id)
    .where('userId', '=', actor.id)
    .returning('name')
    .executeTakeFirstOrThrow(notFound);

  await recordAudit(tx, 'token.revoked', id, { name });
  publish(tx, { type: 'account' }, [actor.id]);
}

export async function revokeOwnTokens(tx: ActorTransaction): Promise<void> {
  const { db, actor } = tx;
  const rows = await db
    .selectFrom('apiTokens')
    .select('id')
    .where('userId', '=', actor.id)
    .execute();

  for (const { id } of rows) {
    await revokeToken(tx, id);
  }
}

/** The caller records the audit entry. */
export async function revokeTokensOf({ db }: Transaction, userId: string): Promise<void> {
  await db.deleteFrom('apiTokens').where('userId', '=', userId).execute();
}
