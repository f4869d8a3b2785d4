import Bowser from 'bowser';
import type { FastifyRequest } from 'fastify';

import type { SignedInDevice } from '@contract/auth/account';
import { recordAudit } from '@server/modules/audit';
import { recordUserAudit } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { notFound } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction } from '@server/platform/transaction';

import { type ActiveSession, type Device, endSessionsOf } from './sessions';

const MAX_USER_AGENT_LENGTH = 300;

export function deviceOf({ headers, ip }: FastifyRequest): Device {
  return { userAgent: headers['user-agent']?.slice(0, MAX_USER_AGENT_LENGTH) ?? '', address: ip };
}

export async function listDevices(
  { db, now }: Context,
  current: ActiveSession,
): Promise<SignedInDevice[]> {
  const rows = await db
    .selectFrom('sessions')
    .selectAll()
    .where('userId', '=', current.user.id)
    .where('expiresAt', '>', now())
    .orderBy('createdAt', 'desc')
    .execute();

  return rows.map(({ id, userAgent, address, createdAt, usedAt }) => {
    const agent = userAgent === '' ? undefined : Bowser.parse(userAgent);

    return {
      id,
      browser: agent?.browser.name || userAgent,
      system: agent?.os.name ?? '',
      address,
      signedInAt: new Date(createdAt).toISOString(),
      usedAt: new Date(usedAt).toISOString(),
      isCurrent: id === current.id,
    };
  });
}

export async function endDevice(tx: ActorTransaction, id: string): Promise<void> {
  const { db, actor } = tx;

  const { address } = await db
    .deleteFrom('sessions')
    .where('id', '=', id)
    .where('userId', '=', actor.id)
    .returning('address')
    .executeTakeFirstOrThrow(notFound);

  await recordUserAudit(tx, 'session.revoked', actor.id, { address });
  publish(tx, { type: 'account' }, [actor.id]);
}

/** Spares only the session of the admin who asks. API tokens stay. */
export async function endAllSessions(tx: ActorTransaction, { id }: ActiveSession): Promise<void> {
  await tx.db.deleteFrom('sessions').where('id', '!=', id).execute();
  await tx.db.deleteFrom('challenges').execute();
  await recordAudit(tx, 'session.allEnded', 'sign-in-policy', { name: 'Sign-in policy' });
  publish(tx, { type: 'account' }, 'everyone');
}

export async function endOtherDevices(
  tx: ActorTransaction,
  { id, user }: ActiveSession,
): Promise<void> {
  await endSessionsOf(tx, user.id, { except: id });
  await recordUserAudit(tx, 'session.revoked', user.id);
}
