import type { FastifyRequest } from 'fastify';

import { headers } from '@contract/headers';
import type { Session } from '@contract/session';

import type { Context } from '../context';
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
  const found = await findCookieSession(context, request);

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
