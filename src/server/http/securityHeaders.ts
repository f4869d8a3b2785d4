import helmet from '@fastify/helmet';

import { isServedOverHttps, type Settings } from '../settings/settings';
import type { App } from './App';

/** The strictest defaults. Pages, assets and files each loosen only what they need. */
export async function addSecurityHeaders(app: App, settings: Settings): Promise<void> {
  await app.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
    strictTransportSecurity: isServedOverHttps(settings) && { includeSubDomains: false },
    // With `no-referrer`, browsers send `Origin: null` even to us, which reads as cross-site.
    referrerPolicy: { policy: 'same-origin' },
  });

  app.addHook('onRequest', async (_request, reply) => {
    reply.header('cache-control', 'no-store');
  });
}
