import type { FastifyRequest } from 'fastify';

import type { Permission } from '@contract/permissions';

import type { Actor } from '../transaction';
import type { App } from './App';

export type Access = 'public' | 'signed-in' | Permission;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Who may call the route. Without it the server does not start. */
    access?: Access;
    /** No call to the route keeps an idle session alive. */
    isBackground?: boolean;
    /** An API token may not call it. */
    needsSession?: boolean;
    /**
     * The caller must have signed in or entered their password recently, which rules out API
     * tokens.
     */
    needsConfirmation?: boolean;
    /** A user who must enrol a second factor may call it before doing so. */
    isOpenBeforeEnrolment?: boolean;
  }

  interface FastifyRequest {
    /** Set by the hook that enforces `access`. Null on a public route. */
    actor: Actor | null;
  }
}

/** Fails the start for a route that does not say who may call it. */
export function requireDeclaredAccess(app: App): void {
  app.decorateRequest('actor', null);

  app.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.access) {
      throw new Error(`${String(method)} ${url} must declare who may call it, in config.access.`);
    }
  });
}

export function actorOf({ actor }: FastifyRequest): Actor {
  if (!actor) {
    throw new Error('A public route has no actor.');
  }

  return actor;
}
