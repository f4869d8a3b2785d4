// The entry for a site with extensions. It is a separate one so that no other site downloads the
// code that loads them, or the exports that only they may need.
import { BOOTSTRAP_ELEMENT_ID, type Bootstrap } from '@contract/bootstrap';

import { loadExtensions } from './extensions/loadExtensions';
import { features } from './features';

async function start(): Promise<void> {
  const json = document.getElementById(BOOTSTRAP_ELEMENT_ID)?.textContent ?? '{}';
  const { extensions = [] } = JSON.parse(json) as Partial<Bootstrap>;

  features.push(...(await loadExtensions(extensions)));

  // It is in this script, but runs only now, since the routes are derived as their module loads.
  await import(/* webpackMode: 'eager' */ './main');
}

void start();
