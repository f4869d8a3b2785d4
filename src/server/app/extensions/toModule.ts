import type { Context } from '@server/platform/context';
import { HttpError } from '@server/platform/errors/HttpError';
import type { App } from '@server/platform/http/App';
import { listPermissions, type Module } from '@server/platform/module';

import { mayRefuse } from './checkDeclaration';
import { type Extension, extensionError } from './Extension';

type Subscriber = (tx: unknown, event: unknown) => unknown;

/** Wraps an extension's module, so that its errors and hooks cannot affect other modules. */
export function toModule(extension: Extension): Module {
  const { name, declaration } = extension;

  // The public types are narrower views of the same objects.
  const { permissions, jobs, routes, subscribers = {} } = declaration as Module;

  return {
    extension,
    permissions,
    jobs,
    routes: [(app, context) => addRoutes(name, routes, app, context)],
    subscribers: Object.fromEntries(
      Object.entries(subscribers).map(([event, subscriber]) => [
        event,
        guardSubscriber(name, event as keyof typeof mayRefuse, subscriber as Subscriber),
      ]),
    ),
  };
}

async function addRoutes(
  name: string,
  routes: Module['routes'] = [],
  app: App,
  context: Context,
): Promise<void> {
  const known = ['public', 'signed-in', ...listPermissions(context.modules)];

  try {
    // In a scope of their own, so that a hook that they add reaches no other route.
    await app.register(async (scope: App) => {
      scope.addHook('onRoute', ({ url, config }) => {
        if (!url.startsWith('/api/')) {
          throw new Error(`${url} must begin with /api/.`);
        }

        if (!known.includes(config?.access ?? '')) {
          throw new Error(`${url} needs the permission ${config?.access}, which nothing declares.`);
        }
      });

      for (const add of routes) {
        await add(scope, context);
      }
    });
  } catch (error) {
    throw extensionError(name, 'cannot add its routes', error);
  }
}

/**
 * A bulk decision takes an `HttpError` to mean that nothing was written, and commits the other
 * rows. So once the rows are written, any error has to roll the whole transaction back.
 */
function guardSubscriber(
  name: string,
  event: keyof typeof mayRefuse,
  subscriber: Subscriber,
): Subscriber {
  return async (tx, payload) => {
    try {
      await subscriber(tx, payload);
    } catch (cause) {
      const isExpected = cause instanceof HttpError && cause.code !== 'unavailable';

      throw isExpected && !mayRefuse[event]
        ? new Error(`The extension ${name} cannot refuse ${event}, which has happened.`, { cause })
        : cause;
    }
  };
}
