import { setTimeout } from 'node:timers/promises';

import type { Session } from '@contract/auth/session';
import {
  delegationColumns,
  earliestToday,
  permissionsColumn,
  recordUserAudit,
  toUser,
  withDelegations,
} from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { digest, newToken } from '@server/platform/crypto/tokens';
import { newId } from '@server/platform/db/ids';
import { type PlaceholderFor, prepare } from '@server/platform/db/prepare';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import type { Actor, ActorTransaction, Transaction } from '@server/platform/transaction';

import { accountSystemOf } from '../accountSystem';
import { lifetimesOf } from '../lifetimes';
import { mustEnrol } from '../secondFactor/secondFactors';
import { parseSignInPolicy, signInPolicyColumn } from '../signInPolicy/signInPolicy';
import type { SessionRow } from '../tables';

const DAY_SECONDS = 24 * 60 * 60;

/** Expiry is extended in steps of this fraction of the idle limit, so most reads need no write. */
const SLIDE_STEP = 1 / 60;

const MAX_EXTEND_WAIT_MS = 100;
const CROSSING_MS = 5000;

export interface ActiveSession extends Pick<
  SessionRow,
  'id' | 'usedAt' | 'confirmedAt' | 'expiresAt' | 'endsAt'
> {
  user: Actor;
  hasPassword: boolean;
  mustEnrol: boolean;
}

export type Device = Pick<SessionRow, 'userAgent' | 'address'>;

export interface NewSession {
  token: string;
  session: Session;
  remember: boolean;
}

export interface RenewedSession {
  token: string;
  /** For the cookie, in seconds. Absent if it goes when the browser closes. */
  maxAge?: number;
}

export async function startSession(
  tx: ActorTransaction,
  asksToRemember: boolean,
  device: Device = { userAgent: '', address: '' },
): Promise<NewSession> {
  const { db, actor, at } = tx;
  const { settings } = tx.context;
  const token = newToken();
  const rememberedSeconds = lifetimesOf(settings).rememberMeDays * DAY_SECONDS;
  const remember = asksToRemember && rememberedSeconds > 0;
  const maxSeconds = Math.min(
    remember ? rememberedSeconds : settings.sessionMaxSeconds,
    await accountSystemOf(settings).maxSessionSeconds(tx, actor.id),
  );
  const idleSeconds = remember ? rememberedSeconds : settings.sessionIdleSeconds;
  const expiresInSeconds = Math.min(idleSeconds, maxSeconds);

  await db
    .insertInto('sessions')
    .values({
      id: newId(),
      tokenHash: digest(token),
      remember: remember ? 1 : 0,
      userId: actor.id,
      ...device,
      createdAt: at,
      usedAt: at,
      confirmedAt: at,
      expiresAt: at + expiresInSeconds * 1000,
      endsAt: at + maxSeconds * 1000,
    })
    .execute();

  await recordUserAudit(tx, 'session.started', actor.id, { remember });

  const session: Session = {
    user: await withDelegations(db, actor, at),
    expiresInSeconds,
    mustEnrol: (await mustEnrol(db, tx.context, actor.id)) || undefined,
  };

  return { token, session, remember };
}

/** Every call runs this, so it reads all that is usually needed in one round trip. */
const selectLive = prepare(
  (db, placeholder: PlaceholderFor<{ tokenHash: string; now: number; since: string }>) =>
    db
      .selectFrom('sessions')
      .innerJoin('users', 'users.id', 'sessions.userId')
      .selectAll('users')
      .select([permissionsColumn(), signInPolicyColumn()])
      .select(delegationColumns(placeholder('since')))
      .select(['sessions.id as sessionId', 'usedAt', 'confirmedAt', 'expiresAt', 'endsAt'])
      .where('tokenHash', '=', placeholder('tokenHash'))
      .where('expiresAt', '>', placeholder('now'))
      .where('users.deactivatedAt', 'is', null),
);

/** The user is reloaded each time, so a role change applies from the next call. */
export async function findSession(
  context: Context,
  token: string,
): Promise<ActiveSession | undefined> {
  const { db, now, settings } = context;
  const at = now();
  const [row] = await selectLive(db, {
    tokenHash: digest(token),
    now: at,
    since: earliestToday(at),
  });

  if (!row) {
    return undefined;
  }

  const { sessionId: id, usedAt, confirmedAt, expiresAt, endsAt } = row;
  const { requireSecondFactor } = parseSignInPolicy(row.signInPolicy);

  return {
    id,
    user: await withDelegations(db, toUser(row), at, row),
    hasPassword: row.passwordHash !== null && accountSystemOf(settings).usesLocalPasswords,
    mustEnrol: requireSecondFactor && (await mustEnrol(db, context, row.id)),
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

  const extending = db
    .updateTable('sessions')
    .set({ usedAt, expiresAt })
    .where('id', '=', session.id)
    .execute();

  // A read must not wait for a long transaction. If this write fails, the next call repeats it.
  await Promise.race([
    extending.catch(() => undefined),
    setTimeout(MAX_EXTEND_WAIT_MS, undefined, { ref: false }),
  ]);

  return { ...session, usedAt, expiresAt };
}

/** For a user who has just authenticated again. The old token stops working. */
export async function renewSession(
  { db, at }: Transaction,
  { id }: ActiveSession,
): Promise<RenewedSession> {
  const token = newToken();
  const { remember, endsAt } = await db
    .updateTable('sessions')
    .set(({ ref }) => ({
      formerTokenHash: ref('tokenHash'),
      tokenHash: digest(token),
      confirmedAt: at,
    }))
    .where('id', '=', id)
    .returning(['remember', 'endsAt'])
    .executeTakeFirstOrThrow(() => new HttpError('not_signed_in', 'Sign in first.'));

  return { token, maxAge: remember ? Math.ceil((endsAt - at) / 1000) : undefined };
}

/** Whether the token was replaced so recently that a call may have crossed the new cookie. */
export async function wasJustReplaced({ db, now }: Context, token: string): Promise<boolean> {
  const row = await db
    .selectFrom('sessions')
    .select('id')
    .where('formerTokenHash', '=', digest(token))
    .where('confirmedAt', '>', now() - CROSSING_MS)
    .executeTakeFirst();

  return row !== undefined;
}

export async function endSession(tx: ActorTransaction, { id, user }: ActiveSession): Promise<void> {
  await tx.db.deleteFrom('sessions').where('id', '=', id).execute();
  await recordUserAudit(tx, 'session.ended', user.id);

  // This makes the session's live streams recheck it and close.
  publish(tx, { type: 'account' }, [user.id]);
}

/** Also ends pending second-factor challenges. `except` is a session id. The caller audits it. */
export async function endSessionsOf(
  tx: Transaction,
  userId: string,
  { except = '' }: { except?: string } = {},
): Promise<void> {
  const { db } = tx;

  await db.deleteFrom('sessions').where('userId', '=', userId).where('id', '!=', except).execute();
  await db.deleteFrom('challenges').where('userId', '=', userId).execute();

  publish(tx, { type: 'account' }, [userId]);
}

export async function deleteExpiredSessions(db: Database, now: number): Promise<void> {
  await db.deleteFrom('sessions').where('expiresAt', '<=', now).execute();
  await db.deleteFrom('challenges').where('expiresAt', '<=', now).execute();
}

/**
 * For the QA kit: expires these sessions, or all, and returns whether any was still active. Unlike a
 * sign-out, it sends no live event.
 */
export async function expireSessions(
  db: Database,
  now: number,
  tokenHashes?: string[],
): Promise<boolean> {
  const expired = await db
    .updateTable('sessions')
    .set({ expiresAt: now })
    .$if(tokenHashes !== undefined, (query) => query.where('tokenHash', 'in', tokenHashes ?? []))
    .where('expiresAt', '>', now)
    .returning('id')
    .execute();

  return expired.length > 0;
}
