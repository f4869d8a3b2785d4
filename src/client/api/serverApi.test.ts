import * as z from 'zod/mini';

import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';
import { sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { serverApi } from './serverApi';

const { readSample } = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readSample: build.query<string, string>({
      query: (id) => ({ path: `/${id}`, schema: z.string() }),
      providesTags: (_data, _error, id) => [{ type: 'Request', id }],
    }),
  }),
}).endpoints;

function start() {
  const browser = new FakeBrowser();
  const { store, stopSagas } = startStore(browser, sampleSession('ann'));

  const dispatch = (action) => {
    store.dispatch(action);

    return settle();
  };

  return {
    read: (id: string, options = {}) => dispatch(readSample.initiate(id, options)),
    change: (id: string) => dispatch(serverApi.util.invalidateTags([{ type: 'Request', id }])),
    respond: (id: string, body: string) => browser.callTo(`/${id}`).respond({ body }),
    cached: (id: string) => readSample.select(id)(store.getState()).data,
    [Symbol.dispose]() {
      store.dispatch(serverApi.util.resetApiState());
      stopSagas();
    },
  };
}

test('a slow call does not hold back the refetch of another', async () => {
  using cache = start();

  await cache.read('slow');
  await cache.read('desk');
  await cache.respond('desk', 'pending');
  await cache.change('desk');
  await cache.respond('desk', 'approved');

  expect(cache.cached('desk')).toBe('approved');
});

test('a first read that a change overtakes is repeated', async () => {
  using cache = start();

  await cache.read('desk');
  await cache.change('desk');
  await cache.respond('desk', 'pending');
  await cache.respond('desk', 'approved');

  expect(cache.cached('desk')).toBe('approved');
});

test('a refetch that a second change overtakes is repeated', async () => {
  using cache = start();

  await cache.read('desk');
  await cache.respond('desk', 'pending');
  await cache.change('desk');
  await cache.change('desk');
  await cache.respond('desk', 'approved');
  await cache.respond('desk', 'cancelled');

  expect(cache.cached('desk')).toBe('cancelled');
});

test('a prefetch that a change overtakes is not kept', async () => {
  using cache = start();

  await cache.read('desk', { subscribe: false });
  await cache.read('lamp', { subscribe: false });
  await cache.change('desk');
  await cache.respond('desk', 'pending');
  await cache.respond('lamp', 'pending');

  expect([cache.cached('desk'), cache.cached('lamp')]).toEqual([undefined, 'pending']);
});
