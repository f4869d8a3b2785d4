import type { FastifyRequest } from 'fastify';

import type { Permission } from '@contract/permissions';
import type { Session } from '@contract/session';

import type { Context } from '../context';
import type { App } from '../http/App';
import { ProblemError } from '../problems/ProblemError';
import { identifyCaller } from '../session/identifyCaller';
import { hasPermission } from '../users/roles';

export type Access = 'public' | 'signed-in' | Permission;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Who may call the route. Without it the server does not start. */
    access?: Access;
    /** No call to the route keeps an idle session alive. */
    isBackground?: boolean;
  }
}

const sessions = new WeakMap<FastifyRequest, Session>();

/** Holds every route that is added after this to the access it declares, before its body is read. */
export function guardRoutes(app: App, context: Context): void {
  app.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.access) {
      throw new Error(`${String(method)} ${url} must declare who may call it, in config.access.`);
    }
  });

  app.addHook('onRequest', async (request) => {
    const { access } = request.routeOptions.config;

    if (access === 'public' || request.is404) {
      return;
    }

    const session = await identifyCaller(context, request);

    if (!session) {
      throw new ProblemError('not_signed_in', 'Sign in first.');
    }

    if (access !== 'signed-in' && !(access && hasPermission(session.user, access))) {
      throw new ProblemError('forbidden', `This needs the permission ${access}.`);
    }

    sessions.set(request, session);
  });
}

/** The session that the guard let in. */
export function sessionOf(request: FastifyRequest): Session {
  const session = sessions.get(request);

  if (!session) {
    throw new Error('A public route has no session.');
  }

  return session;
}
