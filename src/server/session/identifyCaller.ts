import type { FastifyRequest } from 'fastify';

import { headers } from '@contract/headers';
import type { Session } from '@contract/session';

import type { Context } from '../context';
import { readSessionCookie } from './cookie';
import { findSession, keepAlive, type LiveSession } from './sessions';

/** The caller's session, if any. The call counts as activity unless it says otherwise. */
export async function identifyCaller(
  context: Context,
  request: FastifyRequest,
): Promise<Session | null> {
  const found = await findCookieSession(context, request);

  if (!found || !isExpectedUser(request, found)) {
    return null;
  }

  const isBackground =
    request.routeOptions.config.isBackground || headers.background in request.headers;
  const { user, expiresAt } = isBackground ? found : await keepAlive(context, found);

  return { user, expiresInSeconds: Math.ceil((expiresAt - context.now()) / 1000) };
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
