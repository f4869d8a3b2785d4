import type { FastifyRequest } from 'fastify';

import type { App } from './App';

type Track = <Result>(task: Promise<Result>) => Promise<Result>;

/** Makes shutdown wait for work that outlives its connection and still needs the database. */
export function awaitOnClose(app: App): Track {
  const running = new Set<Promise<unknown>>();

  app.addHook('onClose', () => Promise.allSettled(running));

  return (task) => {
    running.add(task);

    return task.finally(() => running.delete(task));
  };
}

/** A handler may outlive its connection, and the database must stay open for it. */
export function awaitHandlersOnClose(app: App): void {
  const track = awaitOnClose(app);
  const onSend = new WeakMap<FastifyRequest, (value?: unknown) => void>();

  app.addHook('onSend', (request, _reply, _payload, done) => {
    onSend.get(request)?.();
    done();
  });

  app.addHook('onRoute', (route) => {
    const { handler } = route;

    route.handler = function (request, reply) {
      const sent = new Promise((resolve) => onSend.set(request, resolve));
      const result: unknown = handler.call(this, request, reply);

      // A handler that returns its reply may never settle if the client leaves during a stream.
      if (result instanceof Promise) {
        void track(Promise.race([sent, result.catch(() => undefined)]));
      }

      return result;
    };
  });
}
