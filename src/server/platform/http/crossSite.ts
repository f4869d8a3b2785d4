import type { FastifyRequest } from 'fastify';

import type { Settings } from '../config/settings';
import { HttpError } from '../errors/HttpError';
import type { App } from './App';

const readingMethods = ['GET', 'HEAD', 'OPTIONS'];

export function rejectCrossSiteWrites(app: App, settings: Settings): void {
  app.addHook('onRequest', async (request) => {
    if (!readingMethods.includes(request.method) && isCrossSite(request, settings)) {
      throw new HttpError('cross_site', 'Another site may not make changes here.');
    }
  });
}

function isCrossSite(request: FastifyRequest, { publicUrl }: Settings): boolean {
  const { origin, 'sec-fetch-site': site } = request.headers;

  // `same-site` is rejected too: a sibling subdomain gets our cookie sent along.
  if (site !== undefined) {
    return site !== 'same-origin' && site !== 'none';
  }

  // Browsers send `Origin` with every write, so a caller without one is a script.
  if (origin === undefined || origin === publicUrl) {
    return false;
  }

  return !URL.canParse(origin) || new URL(origin).host !== request.host;
}
