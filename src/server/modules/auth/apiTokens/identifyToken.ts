import type { FastifyRequest } from 'fastify';

import { findActiveUser, withDelegations } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { digest } from '@server/platform/crypto/tokens';
import { MINUTE_MS } from '@server/platform/durations';
import type { Actor } from '@server/platform/transaction';

import { accountSystemOf } from '../accountSystem';
import { mustEnrol } from '../secondFactor/secondFactors';
import type { Caller } from '../sessions/identifyCaller';
import { parseScope, TOKEN_PREFIX } from './apiTokens';

/** The last-used time is updated at most this often, so that most reads need no write. */
const USE_STEP_MS = MINUTE_MS;

/** Ignores tokens without our prefix, because a proxy may add its own `Authorization` header. */
export function readBearerToken(request: FastifyRequest): string | undefined {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];

  return token?.startsWith(TOKEN_PREFIX) ? token : undefined;
}

/** The owner is reloaded each time, so a token never keeps a permission that they have lost. */
export async function identifyToken(context: Context, token: string): Promise<Caller | undefined> {
  const { db, now } = context;
  const at = now();
  const row = await db
    .selectFrom('apiTokens')
    .selectAll()
    .where('tokenHash', '=', digest(token))
    .where('expiresAt', '>', at)
    .executeTakeFirst();
  const { revalidateUser } = accountSystemOf(context.settings);
  const owner =
    row &&
    (!revalidateUser || (await revalidateUser(context, row.userId))) &&
    (await findActiveUser(db, row.userId));

  if (!row || !owner) {
    return undefined;
  }

  if (at - (row.usedAt ?? 0) >= USE_STEP_MS) {
    await db.updateTable('apiTokens').set({ usedAt: at }).where('id', '=', row.id).execute();
  }

  const chosen = parseScope(row);
  const scope = chosen ?? owner.permissions;
  const user: Actor =
    chosen && !chosen.includes('requests.decide')
      ? { ...owner, isBarredFromDeciding: true }
      : await withDelegations(db, owner, at);

  return {
    session: {
      user: { ...user, permissions: owner.permissions.filter((held) => scope.includes(held)) },
      expiresInSeconds: Math.ceil((row.expiresAt - at) / 1000),
      mustEnrol: (await mustEnrol(db, context, owner.id)) || undefined,
    },
  };
}
