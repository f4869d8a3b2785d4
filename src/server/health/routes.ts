import * as z from 'zod/mini';

import type { App } from '../http/App';

export function healthRoutes(app: App): void {
  app.get(
    '/api/health',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Tell whether the server is running',
        response: { 200: z.object({ status: z.literal('ok') }) },
      },
    },
    async () => ({ status: 'ok' as const }),
  );
}
