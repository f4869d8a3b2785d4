import type { FastifyRequest } from 'fastify';

import type { Session } from '@contract/auth/session';
import { headers } from '@contract/http/headers';
import type { Context } from '@server/platform/context';

import { accountSystemOf } from '../accountSystem';
import { readSessionCookie } from './cookie';
import { type ActiveSession, findSession, keepAlive } from './sessions';

export interface Caller {
  /** As the API describes it. */
  session: Session;
  /** Absent for an API token. */
  live?: ActiveSession;
}

/**
 * Identifies the caller by session cookie. The call extends the session unless it is marked as
 * background.
 */
export async function identifyCaller(
  context: Context,
  request: FastifyRequest,
): Promise<Caller | undefined> {
  const token = readSessionCookie(request, context.settings);
  const found = token ? await findValidSession(context, token) : undefined;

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

/** Revalidating may change the user's role, so the session is read again after that. */
export async function findValidSession(
  context: Context,
  token: string,
): Promise<ActiveSession | undefined> {
  const found = await findSession(context, token);

  const { revalidateUser } = accountSystemOf(context.settings);

  if (!found || !revalidateUser) {
    return found;
  }

  return (await revalidateUser(context, found.user.id)) ? findSession(context, token) : undefined;
}

export async function findCookieSession(
  context: Context,
  request: FastifyRequest,
): Promise<ActiveSession | undefined> {
  const token = readSessionCookie(request, context.settings);

  return token ? findSession(context, token) : undefined;
}

export function isExpectedUser(request: FastifyRequest, { user }: ActiveSession): boolean {
  const expectedId = request.headers[headers.expectedUser];

  return expectedId === undefined || expectedId === user.id;
}
