import * as z from 'zod/mini';

import { HttpError } from '../errors/HttpError';
import type { App } from '../http/App';
import type { Readiness } from './Readiness';

export function healthRoutes(app: App, readiness: Readiness): void {
  // They are polled, so a line for each call would drown the log.
  const options = { config: { access: 'public' }, logLevel: 'silent' } as const;
  const response = { 200: z.object({ status: z.literal('ok') }) };

  app.get(
    '/api/health',
    { ...options, schema: { summary: 'Tell whether the server is running', response } },
    async () => ({ status: 'ok' as const }),
  );

  app.get(
    '/api/ready',
    { ...options, schema: { summary: 'Tell whether the server should be sent calls', response } },
    async () => {
      if (readiness.isStopping) {
        throw new HttpError('unavailable', 'This server is stopping.');
      }

      const results = await readiness.check();

      if (Object.values(results).includes('failed')) {
        throw new HttpError('unavailable', 'This server is not ready.', { params: results });
      }

      return { status: 'ok' as const };
    },
  );
}
