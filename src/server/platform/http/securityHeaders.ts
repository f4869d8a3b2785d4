import helmet from 'helmet';

import { isServedOverHttps, type Settings } from '../config/settings';
import type { App } from './App';

/** The strictest defaults. Pages, assets and files each loosen only what they need. */
export function addSecurityHeaders(app: App, settings: Settings): void {
  // Set up once, where @fastify/helmet would do so again for every call.
  const setHeaders = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
    strictTransportSecurity: isServedOverHttps(settings) && { includeSubDomains: false },
    // With `no-referrer`, browsers send `Origin: null` even to us, which reads as cross-site.
    referrerPolicy: { policy: 'same-origin' },
  });

  app.addHook('onRequest', (request, reply, done) => {
    reply.header('cache-control', 'no-store');
    setHeaders(request.raw, reply.raw, () => done());
  });
}
