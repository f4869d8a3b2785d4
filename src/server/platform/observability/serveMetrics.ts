import { createServer } from 'node:http';

import type { Context } from '../context';
import type { App } from '../http/App';
import { listen } from '../http/listen';
import type { Readiness } from './Readiness';

/** Starts serving `/metrics`, and returns its URL. It stops when the app does. */
export type ServeMetrics = () => Promise<string>;

/** Metrics have their own port, so that they are not exposed with the console. */
export async function prepareMetrics(
  app: App,
  context: Context,
  readiness: Readiness,
): Promise<ServeMetrics | undefined> {
  const { metricsHost: host, metricsPort: port } = context.settings;

  if (port === undefined) {
    return undefined;
  }

  const { collectMetrics } = await import('./collectMetrics');
  const registry = collectMetrics(app, context, readiness);

  const server = createServer((request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') {
      return void response.writeHead(404).end();
    }

    registry.metrics().then(
      (text) => response.writeHead(200, { 'content-type': registry.contentType }).end(text),
      (error: unknown) => {
        app.log.error({ err: error }, 'The metrics could not be read.');
        response.writeHead(500).end();
      },
    );
  });

  app.addHook('onClose', async () => server.close().closeAllConnections());

  return async () => {
    const url = await listen(server, { host, port, prefix: 'METRICS_' });

    return `${url}/metrics`;
  };
}
