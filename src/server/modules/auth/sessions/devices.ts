import Bowser from 'bowser';
import type { FastifyRequest } from 'fastify';

import type { SignedInDevice } from '@contract/auth/account';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { publish } from '@server/modules/notifications/live/publish';
import type { Change } from '@server/platform/Change';
import { notFound } from '@server/platform/errors/HttpError';

import { type Device, endSessionsOf, type ActiveSession } from './sessions';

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

export async function endDevice(change: Change, id: string): Promise<void> {
  const { db, actor } = change;

  const { address } = await db
    .deleteFrom('sessions')
    .where('id', '=', id)
    .where('userId', '=', actor.id)
    .returning('address')
    .executeTakeFirstOrThrow(notFound);

  await recordAudit(change, 'session.revoked', actor.id, { address });
  publish(change, { event: { type: 'account' }, to: [actor.id] });
}

export async function endOtherDevices(change: Change, { id, user }: ActiveSession): Promise<void> {
  await endSessionsOf(change, user.id, { except: id });
  await recordAudit(change, 'session.revoked', user.id);
}
