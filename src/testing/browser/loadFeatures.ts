import type { Feature } from '@client/api/Feature';
import { type Host, shared } from '@client/app/extensions/host';
import { toFeature } from '@client/app/extensions/toFeature';
import { features } from '@client/app/features';
import { routes } from '@client/app/routes';
import { flatten } from '@client/app/routing/routeEntry';
import { loadChunk } from '@client/features/loading';
import type { Bootstrap } from '@contract/bootstrap';

import type { Browser } from './Browser';

/** Loaded ahead, so that a visit can start a page's sagas at once. */
let pagesLoaded: Promise<unknown> | undefined;

/** The app's features, and those of the server's extensions, from the scripts that a browser runs. */
export async function loadFeatures(
  { world }: Browser,
  { extensions = [] }: Bootstrap,
): Promise<Feature[]> {
  // The kit renders nothing, so it needs no components.
  const host: Host = { shared, loadUi: async () => ({}), extensions: {} };
  const loaded = [...features];

  await (pagesLoaded ??= Promise.all(
    flatten(routes).map(({ page }) => page?.().then(() => loadChunk(page))),
  ));

  for (const { name, url } of extensions) {
    const fetching = world.scripts.get(url) ?? fetchScript(new URL(url, world.origin));

    world.scripts.set(url, fetching);

    const run = new Function('countersignHost', await world.time.during(fetching));

    (run as (host: Host) => void)(host);
    loaded.push(await toFeature(host, name, (error) => world.waits.sagaErrors.push(error)));
  }

  return loaded;
}

/** Past the faulty network, as from a browser's cache. */
async function fetchScript(url: URL): Promise<string> {
  const response = await fetch(url, { headers: { connection: 'close' } });

  if (!response.ok) {
    throw new Error(`${url.href} answered with ${response.status}.`);
  }

  return response.text();
}
