import type { Session, User } from '@contract/session';

import { recordAudit } from '../changes/audit';
import type { Change } from '../changes/Change';
import type { Context } from '../context';
import type { Database } from '../db/tables';
import { publish } from '../live/publish';
import { permissionsColumn } from '../roles/roles';
import { digest, newToken } from '../secrets/tokens';
import type { Settings } from '../settings/settings';
import { toUser } from '../users/users';

const REMEMBERED_SECONDS = 30 * 24 * 60 * 60;

/** A session's end moves in steps of this share of the idle limit, so few reads cost a write. */
const SLIDE_STEP = 1 / 60;

export interface LiveSession {
  tokenHash: string;
  user: User;
  expiresAt: number;
}

export interface NewSession {
  token: string;
  session: Session;
  remember: boolean;
}

export async function startSession(
  change: Change,
  settings: Settings,
  remember: boolean,
): Promise<NewSession> {
  const { db, actor, at } = change;
  const token = newToken();
  const expiresInSeconds = remember ? REMEMBERED_SECONDS : settings.sessionIdleSeconds;

  await db
    .insertInto('sessions')
    .values({
      tokenHash: digest(token),
      userId: actor.id,
      createdAt: at,
      expiresAt: at + expiresInSeconds * 1000,
    })
    .execute();

  await recordAudit(change, 'session.started', actor.id, { remember });

  return { token, session: { user: actor, expiresInSeconds }, remember };
}

/** The user is read afresh each time, so a change of role holds from the next call on. */
export async function findSession(
  { db, now }: Context,
  token: string,
): Promise<LiveSession | undefined> {
  const row = await db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.userId')
    .selectAll('users')
    .select(permissionsColumn())
    .select(['tokenHash', 'expiresAt'])
    .where('tokenHash', '=', digest(token))
    .where('expiresAt', '>', now())
    .where('users.deactivatedAt', 'is', null)
    .executeTakeFirst();

  return row && { tokenHash: row.tokenHash, user: toUser(row), expiresAt: row.expiresAt };
}

export async function keepAlive(
  { db, now, settings }: Context,
  session: LiveSession,
): Promise<LiveSession> {
  const idleMs = settings.sessionIdleSeconds * 1000;
  const expiresAt = now() + idleMs;

  if (expiresAt - session.expiresAt < idleMs * SLIDE_STEP) {
    return session;
  }

  await db
    .updateTable('sessions')
    .set({ expiresAt })
    .where('tokenHash', '=', session.tokenHash)
    .execute();

  return { ...session, expiresAt };
}

export async function endSession(change: Change, { tokenHash, user }: LiveSession): Promise<void> {
  await change.db.deleteFrom('sessions').where('tokenHash', '=', tokenHash).execute();
  await recordAudit(change, 'session.ended', user.id);

  // This makes the session's streams look, and end.
  publish(change, { event: { type: 'account' }, to: [user.id] });
}

export async function forgetExpiredSessions(db: Database, now: number): Promise<void> {
  await db.deleteFrom('sessions').where('expiresAt', '<=', now).execute();
}
