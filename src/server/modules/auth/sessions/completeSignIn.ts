import type { FastifyReply, FastifyRequest } from 'fastify';

import type { Session } from '@contract/auth/session';
import type { Context } from '@server/app/openContext';
import type { Change } from '@server/platform/Change';
import type { Settings } from '@server/platform/config/settings';
import { digest, newToken } from '@server/platform/crypto/tokens';
import { HttpError } from '@server/platform/errors/HttpError';

import { hasSecondFactor } from '../secondFactor/secondFactors';
import { setChallengeCookie, setSessionCookie } from './cookie';
import { deviceOf } from './devices';
import { findCookieSession } from './identifyCaller';
import {
  type Device,
  endSession,
  type ActiveSession,
  type NewSession,
  startSession,
} from './sessions';

const CHALLENGE_MS = 5 * 60 * 1000;

/** The browser that is signing in. */
export interface Arrival {
  device: Device;
  /** The session whose cookie the new one will overwrite. */
  previous: ActiveSession | undefined;
}

export type Admission = NewSession | { challenge: string };

/** Call it before the transaction. */
export async function readClientInfo(context: Context, request: FastifyRequest): Promise<Arrival> {
  return { device: deviceOf(request), previous: await findCookieSession(context, request) };
}

/**
 * What follows any first factor, be it a password, a mailed link or a provider's word: a session for
 * `change.actor`, or a challenge if they have a second factor.
 */
export async function admit(
  change: Change,
  settings: Settings,
  arrival: Arrival,
  remember: boolean,
): Promise<Admission> {
  const { db, actor, at } = change;

  if (!(await hasSecondFactor(db, actor.id))) {
    return replaceSession(change, settings, arrival, remember);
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
  change: Change,
  settings: Settings,
  { device, previous }: Arrival,
  remember: boolean,
): Promise<NewSession> {
  if (previous) {
    await endSession(change, previous);
  }

  return startSession(change, settings, remember, device);
}

/** Call it after the commit. It sets the cookie, and refuses if a code is still needed. */
export function sendSignInResult(
  reply: FastifyReply,
  settings: Settings,
  admission: Admission,
): Session {
  if ('challenge' in admission) {
    setChallengeCookie(reply, settings, admission.challenge);

    throw new HttpError(
      'second_factor_required',
      'Send a code to POST /api/session/second-factor.',
    );
  }

  setSessionCookie(reply, settings, admission);

  return admission.session;
}
