import type { FastifyReply, FastifyRequest } from 'fastify';

import type { Session } from '@contract/auth/session';
import type { Settings } from '@server/platform/config/settings';
import type { Context } from '@server/platform/context';
import { digest, newToken } from '@server/platform/crypto/tokens';
import { MINUTE_MS } from '@server/platform/durations';
import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { secondFactorOf } from '../secondFactor/secondFactors';
import { setChallengeCookie, setSessionCookie } from './cookie';
import { deviceOf } from './devices';
import { findCookieSession } from './identifyCaller';
import {
  type ActiveSession,
  type Device,
  endSession,
  type NewSession,
  startSession,
} from './sessions';

const CHALLENGE_MS = 5 * MINUTE_MS;

/** The browser that is signing in. */
export interface ClientInfo {
  device: Device;
  /** The session whose cookie the new one will overwrite. */
  previous: ActiveSession | undefined;
}

export type SignInResult = NewSession | { challenge: string };

/** Call it before the transaction. */
export async function readClientInfo(
  context: Context,
  request: FastifyRequest,
): Promise<ClientInfo> {
  return { device: deviceOf(request), previous: await findCookieSession(context, request) };
}

/**
 * Call it after any first factor (password, emailed link or provider). It starts a session for
 * `tx.actor`, or a challenge if they have a second factor.
 */
export async function completeSignIn(
  tx: ActorTransaction,
  client: ClientInfo,
  remember: boolean,
): Promise<SignInResult> {
  const { db, actor, at } = tx;

  if (!(await secondFactorOf(db, tx.context, actor.id))) {
    return replaceSession(tx, client, remember);
  }

  const challenge = newToken();

  await db
    .insertInto('challenges')
    .values({
      tokenHash: digest(challenge),
      userId: actor.id,
      remember: remember ? 1 : 0,
      expiresAt: at + CHALLENGE_MS,
    })
    .execute();

  return { challenge };
}

/** For someone who has passed every factor that they have. */
export async function replaceSession(
  tx: ActorTransaction,
  { device, previous }: ClientInfo,
  remember: boolean,
): Promise<NewSession> {
  if (previous) {
    await endSession(tx, previous);
  }

  return startSession(tx, remember, device);
}

/** Call it after the commit. It sets the cookie, and throws if a code is still needed. */
export function sendSignInResult(
  reply: FastifyReply,
  settings: Settings,
  result: SignInResult,
): Session {
  if ('challenge' in result) {
    setChallengeCookie(reply, settings, result.challenge);

    throw new HttpError(
      'second_factor_required',
      'Send a code to POST /api/session/second-factor, or use a passkey.',
    );
  }

  setSessionCookie(reply, settings, result);

  return result.session;
}
