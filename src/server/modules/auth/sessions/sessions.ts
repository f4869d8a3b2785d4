import type { Session, User } from '@contract/auth/session';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { publish } from '@server/modules/notifications/live/publish';
import { permissionsColumn } from '@server/modules/users/roles';
import { toUser } from '@server/modules/users/users';
import type { Change, Work } from '@server/platform/Change';
import type { Settings } from '@server/platform/config/settings';
import { digest, newToken } from '@server/platform/crypto/tokens';
import { newId } from '@server/platform/db/ids';
import { type BlankFor, prepare } from '@server/platform/db/prepare';
import type { Database, SessionRow } from '@server/platform/db/tables';

import { mustEnrol } from '../secondFactor/secondFactors';
import { secondsGranted } from '../strapi/grants';

const REMEMBERED_SECONDS = 30 * 24 * 60 * 60;

/** A session's end moves in steps of this share of the idle limit, so few reads cost a write. */
const SLIDE_STEP = 1 / 60;

export interface ActiveSession extends Pick<
  SessionRow,
  'id' | 'usedAt' | 'confirmedAt' | 'expiresAt' | 'endsAt'
> {
  user: User;
  hasPassword: boolean;
  mustEnrol: boolean;
}

export type Device = Pick<SessionRow, 'userAgent' | 'address'>;

export interface NewSession {
  token: string;
  session: Session;
  remember: boolean;
}

export async function startSession(
  change: Change,
  settings: Settings,
  remember: boolean,
  device: Device = { userAgent: '', address: '' },
): Promise<NewSession> {
  const { db, actor, at } = change;
  const token = newToken();
  const maxSeconds = Math.min(
    remember ? REMEMBERED_SECONDS : settings.sessionMaxSeconds,
    settings.strapi ? await secondsGranted(change, actor.id) : Infinity,
  );
  const idleSeconds = remember ? REMEMBERED_SECONDS : settings.sessionIdleSeconds;
  const expiresInSeconds = Math.min(idleSeconds, maxSeconds);

  await db
    .insertInto('sessions')
    .values({
      id: newId(),
      tokenHash: digest(token),
      userId: actor.id,
      ...device,
      createdAt: at,
      usedAt: at,
      confirmedAt: at,
      expiresAt: at + expiresInSeconds * 1000,
      endsAt: at + maxSeconds * 1000,
    })
    .execute();

  await recordAudit(change, 'session.started', actor.id, { remember });

  const session: Session = {
    user: actor,
    expiresInSeconds,
    mustEnrol: (await mustEnrol(db, actor.id)) || undefined,
  };

  return { token, session, remember };
}

const selectLive = prepare((db, blank: BlankFor<{ tokenHash: string; now: number }>) =>
  db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.userId')
    .selectAll('users')
    .select(permissionsColumn())
    .select(['sessions.id as sessionId', 'usedAt', 'confirmedAt', 'expiresAt', 'endsAt'])
    .where('tokenHash', '=', blank('tokenHash'))
    .where('expiresAt', '>', blank('now'))
    .where('users.deactivatedAt', 'is', null),
);

/** The user is read afresh each time, so a change of role holds from the next call on. */
export async function findSession(
  { db, now, settings }: Context,
  token: string,
): Promise<ActiveSession | undefined> {
  const [row] = await selectLive(db, { tokenHash: digest(token), now: now() });

  if (!row) {
    return undefined;
  }

  const { sessionId: id, usedAt, confirmedAt, expiresAt, endsAt } = row;

  return {
    id,
    user: toUser(row),
    hasPassword: row.passwordHash !== null && !settings.strapi,
    mustEnrol: await mustEnrol(db, row.id),
    usedAt,
    confirmedAt,
    expiresAt,
    endsAt,
  };
}

export async function keepAlive(
  { db, now, settings }: Context,
  session: ActiveSession,
): Promise<ActiveSession> {
  const usedAt = now();
  const idleMs = settings.sessionIdleSeconds * 1000;

  if (usedAt - session.usedAt < idleMs * SLIDE_STEP) {
    return session;
  }

  const expiresAt = Math.min(Math.max(usedAt + idleMs, session.expiresAt), session.endsAt);

  await db
    .updateTable('sessions')
    .set({ usedAt, expiresAt })
    .where('id', '=', session.id)
    .execute();

  return { ...session, usedAt, expiresAt };
}

export async function endSession(change: Change, { id, user }: ActiveSession): Promise<void> {
  await change.db.deleteFrom('sessions').where('id', '=', id).execute();
  await recordAudit(change, 'session.ended', user.id);

  // This makes the session's streams look, and end.
  publish(change, { event: { type: 'account' }, to: [user.id] });
}

/** Also ends the sign-ins that wait for a code. `except` is a session's id. The caller audits why. */
export async function endSessionsOf(
  work: Work,
  userId: string,
  { except = '' }: { except?: string } = {},
): Promise<void> {
  const { db } = work;

  await db.deleteFrom('sessions').where('userId', '=', userId).where('id', '!=', except).execute();
  await db.deleteFrom('challenges').where('userId', '=', userId).execute();

  publish(work, { event: { type: 'account' }, to: [userId] });
}

export async function forgetExpiredSessions(db: Database, now: number): Promise<void> {
  await db.deleteFrom('sessions').where('expiresAt', '<=', now).execute();
  await db.deleteFrom('challenges').where('expiresAt', '<=', now).execute();
}
