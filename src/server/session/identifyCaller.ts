import type { FastifyRequest } from 'fastify';

import { headers } from '@contract/headers';
import type { Session } from '@contract/session';

import type { Context } from '../context';
import { isStillWelcome } from '../strapi/isStillWelcome';
import { readSessionCookie } from './cookie';
import { findSession, keepAlive, type LiveSession } from './sessions';

export interface Caller {
  /** As the API describes it. */
  session: Session;
  /** Absent for an API token. */
  live?: LiveSession;
}

/** Whose cookie the call carries, if anyone's. It counts as activity unless it says otherwise. */
export async function identifyCaller(
  context: Context,
  request: FastifyRequest,
): Promise<Caller | undefined> {
  const token = readSessionCookie(request, context.settings);
  const found = token ? await findWelcomeSession(context, token) : undefined;

  if (!found || !isExpectedUser(request, found)) {
    return undefined;
  }

  const isBackground =
    request.routeOptions.config.isBackground || headers.background in request.headers;
  const live = isBackground ? found : await keepAlive(context, found);

  const session: Session = {
    user: live.user,
    expiresInSeconds: Math.ceil((live.expiresAt - context.now()) / 1000),
    isFinal: live.expiresAt === live.endsAt || undefined,
    mustEnrol: live.mustEnrol || undefined,
  };

  return { session, live };
}

/** Asking Strapi may change the user's role, so the session is read again after that. */
export async function findWelcomeSession(
  context: Context,
  token: string,
): Promise<LiveSession | undefined> {
  const found = await findSession(context, token);

  if (!found || !context.settings.strapi) {
    return found;
  }

  return (await isStillWelcome(context, found.user.id)) ? findSession(context, token) : undefined;
}

export async function findCookieSession(
  context: Context,
  request: FastifyRequest,
): Promise<LiveSession | undefined> {
  const token = readSessionCookie(request, context.settings);

  return token ? findSession(context, token) : undefined;
}

export function isExpectedUser(request: FastifyRequest, { user }: LiveSession): boolean {
  const expectedId = request.headers[headers.expectedUser];

  return expectedId === undefined || expectedId === user.id;
}
