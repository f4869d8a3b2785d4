import type { ApiToken } from '@contract/auth/account';
import type { NewToken } from '@contract/auth/accountInputs';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { publish } from '@server/modules/notifications/live/publish';
import type { Change, Work } from '@server/platform/Change';
import { digest, newToken } from '@server/platform/crypto/tokens';
import { newId } from '@server/platform/db/ids';
import type { ApiTokenRow, Database } from '@server/platform/db/tables';
import { notFound, HttpError } from '@server/platform/errors/HttpError';

import { mailSecurityNotice } from '../securityMail';

/** Lets people and secret scanners recognise a token. */
export const TOKEN_PREFIX = 'cst_';

const DAY_MS = 24 * 60 * 60 * 1000;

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

/** Nobody can use it until `issueSecret` has given it a secret that someone knows. */
export async function createToken(
  change: Change,
  { name, expiresInDays, permissions }: NewToken,
): Promise<ApiToken> {
  const { db, actor, at } = change;
  const lacking = permissions?.find((permission) => !actor.permissions.includes(permission));

  if (lacking) {
    throw new HttpError('forbidden', `You do not hold the permission ${lacking}.`);
  }

  const row: ApiTokenRow = {
    id: newId(),
    tokenHash: digest(newToken()),
    userId: actor.id,
    name,
    permissions: JSON.stringify(permissions ? [...new Set(permissions)] : null),
    createdAt: at,
    usedAt: null,
    expiresAt: at + expiresInDays * DAY_MS,
  };

  await db.insertInto('apiTokens').values(row).execute();
  await recordAudit(change, 'token.created', row.id, { name });
  await mailSecurityNotice(change, actor.id, 'tokenCreated', name);
  publish(change, { event: { type: 'account' }, to: [actor.id] });

  return toApiToken(row, at);
}

export async function issueSecret(db: Database, id: string): Promise<string> {
  const secret = TOKEN_PREFIX + newToken();

  await db
    .updateTable('apiTokens')
    .set({ tokenHash: digest(secret) })
    .where('id', '=', id)
    .returning('id')
    .executeTakeFirstOrThrow(notFound);

  return secret;
}

export async function revokeToken(change: Change, id: string): Promise<void> {
  const { db, actor } = change;

  const { name } = await db
    .deleteFrom('apiTokens')
    .where('id', '=', id)
    .where('userId', '=', actor.id)
    .returning('name')
    .executeTakeFirstOrThrow(notFound);

  await recordAudit(change, 'token.revoked', id, { name });
  publish(change, { event: { type: 'account' }, to: [actor.id] });
}

/** The caller audits why. */
export async function revokeTokensOf({ db }: Work, userId: string): Promise<void> {
  await db.deleteFrom('apiTokens').where('userId', '=', userId).execute();
}
