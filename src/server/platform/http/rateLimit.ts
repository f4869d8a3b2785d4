import rateLimit from '@fastify/rate-limit';
import type { FastifyRequest } from 'fastify';

import type { Settings } from '../config/settings';
import { HttpError } from '../errors/HttpError';
import type { App } from './App';

/** Many more than a site has callers within a minute. */
const MAX_KEYS = 100_000;

/** Counts a call against `key`, and throws past the limit. */
export type CountCall = (request: FastifyRequest, key: string) => Promise<void>;

/** The counts are in memory, so each server has its own. */
export async function createRateLimit(
  app: App,
  { rateLimitPerMinute: max }: Settings,
): Promise<CountCall> {
  if (max === 0) {
    return () => Promise.resolve();
  }

  await app.register(rateLimit, { global: false });

  const keys = new WeakMap<FastifyRequest, string>();
  const options = {
    max,
    timeWindow: 60_000,
    cache: MAX_KEYS,
    keyGenerator: (request: FastifyRequest) => keys.get(request) ?? '',
  };
  const count = app.createRateLimit(options);

  return async (request, key) => {
    keys.set(request, key);

    const state = await count(request);

    if (!state.isAllowed && state.isExceeded) {
      const seconds = Math.max(state.ttlInSeconds, 1);

      throw new HttpError(
        'rate_limited',
        `The limit is ${max} calls a minute. Try again in ${seconds} seconds.`,
        { params: { seconds } },
      );
    }
  };
}
