import type { FastifyRequest } from 'fastify';

import type { Session } from '@contract/auth/session';
import { hasPermission } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { digest } from '@server/platform/crypto/tokens';
import { HttpError } from '@server/platform/errors/HttpError';
import type { App } from '@server/platform/http/App';
import { createRateLimit } from '@server/platform/http/rateLimit';

import { identifyToken, readBearerToken } from './apiTokens/identifyToken';
import { networkOf } from './rateLimit/attempts';
import { requireConfirmation } from './sessions/confirmation';
import { readSessionCookie } from './sessions/cookie';
import { type Caller, identifyCaller } from './sessions/identifyCaller';
import { type ActiveSession, wasJustReplaced } from './sessions/sessions';

/** A load balancer's polls and the console's scripts are cheap, and must never be refused. */
const UNLIMITED = /^\/(assets\/|api\/(health|ready)$)/;

const callers = new WeakMap<FastifyRequest, Caller>();

/** Enforces the declared access of every route added after this, before its body is read. */
export async function guardRoutes(app: App, context: Context): Promise<void> {
  const countCall = await createRateLimit(app, context.settings);
  const countAnonymous = (request: FastifyRequest): Promise<void> =>
    countCall(request, networkOf(request.ip));

  app.addHook('onRequest', async (request) => {
    const { access, needsSession, needsConfirmation, isOpenBeforeEnrolment } =
      request.routeOptions.config;

    if (access === 'public' || request.is404) {
      return UNLIMITED.test(request.url) ? undefined : countAnonymous(request);
    }

    const token = readBearerToken(request);
    const caller = await (token ? identifyToken(context, token) : identifyCaller(context, request));

    await (caller
      ? countCall(request, token ? digest(token) : caller.session.user.id)
      : countAnonymous(request));

    if (!caller) {
      throw token
        ? new HttpError('not_signed_in', 'This token is wrong, expired or revoked.')
        : await notSignedIn(context, request);
    }

    if (caller.session.mustEnrol && !isOpenBeforeEnrolment) {
      throw new HttpError('enrolment_required', 'Set up a second factor first.');
    }

    if (access !== 'signed-in' && !(access && hasPermission(caller.session.user, access))) {
      throw new HttpError('forbidden', `This needs the permission ${access}.`);
    }

    callers.set(request, caller);
    request.actor = caller.session.user;

    if (needsSession) {
      activeSessionOf(request);
    }

    if (needsConfirmation) {
      requireConfirmation(activeSessionOf(request), context.now());
    }
  });
}

async function notSignedIn(context: Context, request: FastifyRequest): Promise<HttpError> {
  const cookie = readSessionCookie(request, context.settings);

  return cookie && (await wasJustReplaced(context, cookie))
    ? new HttpError('not_signed_in', 'This cookie has just been replaced. Send the new one.', {
        params: { seconds: 1 },
      })
    : new HttpError('not_signed_in', 'Sign in first.');
}

/** The authenticated session. For an API token, the user has only the token's permissions. */
export function sessionOf(request: FastifyRequest): Session {
  return callerOf(request).session;
}

/** The caller's stored session. Throws for an API token. */
export function activeSessionOf(request: FastifyRequest): ActiveSession {
  const { live } = callerOf(request);

  if (!live) {
    throw new HttpError('session_required', 'An API token cannot do this. Sign in instead.');
  }

  return live;
}

function callerOf(request: FastifyRequest): Caller {
  const caller = callers.get(request);

  if (!caller) {
    throw new Error('A public route has no session.');
  }

  return caller;
}
