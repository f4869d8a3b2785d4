import type { Feature } from '@client/api/Feature';
import type { ExtensionScript } from '@contract/extensions';

import { type Host, shared } from './host';
import { MissingExtension, toFeature } from './toFeature';

/** After this the console starts without it. */
const TIMEOUT_MS = 10_000;

/** One that does not load becomes a banner, and the console works without it. */
export function loadExtensions(scripts: ExtensionScript[]): Promise<Feature[]> {
  const host: Host = {
    shared,
    loadUi: () => import('./uiSurface'),
    extensions: {},
  };

  Object.assign(window, { countersignHost: host });

  return Promise.all(
    scripts.map(async ({ name, url }): Promise<Feature> => {
      try {
        await runScript(url);

        return await toFeature(host, name, reportError);
      } catch (cause) {
        reportError(new Error(`The extension ${name} did not load.`, { cause }));

        return { slots: { banners: [() => <MissingExtension name={name} />] } };
      }
    }),
  );
}

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
    setTimeout(onerror, TIMEOUT_MS, new Error(`${src} timed out.`));
  });
}
