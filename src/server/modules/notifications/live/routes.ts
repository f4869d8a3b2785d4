import { PassThrough } from 'node:stream';

import { readSessionCookie } from '@server/modules/auth';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { awaitOnClose } from '@server/platform/http/awaitOnClose';

import { streamEvents } from './streamEvents';

/** A frozen tab cannot close its stream, and a browser allows only six connections per server. */
const STREAMS_PER_SESSION = 3;

export function liveRoutes(app: App, context: Context): void {
  const track = awaitOnClose(app);
  const sessionTokens = new Map<AbortController, string>();

  function openStream(sessionToken: string): AbortController {
    const stream = new AbortController();

    sessionTokens.set(stream, sessionToken);

    [...sessionTokens]
      .filter(([, token]) => token === sessionToken)
      .slice(0, -STREAMS_PER_SESSION)
      .forEach(([oldStream]) => oldStream.abort());

    return stream;
  }

  app.addHook('preClose', async () => sessionTokens.forEach((_token, stream) => stream.abort()));

  app.get(
    '/api/events',
    {
      config: {
        access: 'signed-in',
        isBackground: true,
        needsSession: true,
        isOpenBeforeEnrolment: true,
      },
      exposeHeadRoute: false,
      schema: { summary: 'Hear of changes, as server-sent events' },
    },
    (request, reply) => {
      const user = actorOf(request);
      const sessionToken = readSessionCookie(request, context.settings) ?? '';
      const stream = openStream(sessionToken);
      const output = new PassThrough();

      output.once('close', () => stream.abort());

      void track(streamEvents(context, { user, sessionToken, output, stopped: stream.signal }))
        .catch((error: unknown) => request.log.error({ err: error }))
        .finally(() => {
          sessionTokens.delete(stream);
          output.end();
        });

      return (
        reply
          .type('text/event-stream; charset=utf-8')
          .header('cache-control', 'no-store, no-transform')
          .header('x-accel-buffering', 'no')
          // A connection that stayed open after its stream would hold up a shutdown.
          .header('connection', 'close')
          .send(output)
      );
    },
  );
}
