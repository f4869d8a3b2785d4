import * as z from 'zod/mini';

import type { Method } from '@client/api/http';
import { flatten, menuFor } from '@client/app/routing/routeEntry';
import { selectUser } from '@client/features/session';

import type { Browser } from '../browser/Browser';
import { HeadlessTab } from '../browser/HeadlessTab';
import { toVerbs } from '../time/toVerbs';
import type { CallPattern } from '../types/network';
import type { State } from '../types/store';
import type { Tab } from '../types/tab';
import { accountVerbs } from './accountVerbs';
import { adminVerbs } from './adminVerbs';
import { draftVerbs } from './draftVerbs';
import { fileVerbs } from './fileVerbs';
import { followUpVerbs } from './followUpVerbs';
import { organisationVerbs } from './organisationVerbs';
import { passkeyVerbs } from './passkeyVerbs';
import { recordVerbs } from './recordVerbs';
import { requestVerbs } from './requestVerbs';
import { sessionVerbs } from './sessionVerbs';
import { webhookVerbs } from './webhookVerbs';

export async function openTab(browser: Browser, url: string): Promise<Tab> {
  const tab = new HeadlessTab(browser);
  const { time, hooks } = browser.world;

  const verbs = {
    ...sessionVerbs(tab),
    ...requestVerbs(tab),
    ...draftVerbs(tab),
    ...fileVerbs(tab),
    ...accountVerbs(tab),
    ...passkeyVerbs(tab),
    ...recordVerbs(tab),
    ...adminVerbs(tab),
    ...organisationVerbs(tab),
    ...webhookVerbs(tab),
    ...followUpVerbs(tab),
    ...tabVerbs(tab),
  };

  await tab.load(url);

  return {
    ...toVerbs(verbs, time, hooks.runVerb),
    network: browser.network,
    authenticator: browser.authenticator,
    get state() {
      return tab.state;
    },
    get actions() {
      return tab.page.actions;
    },
    get page() {
      return tab.page.mount.shown;
    },
    get sidebar() {
      return flatten(menuFor(tab.page.mount.routes, selectUser(tab.state))).flatMap(
        ({ path, page }) => (page ? [path] : []),
      );
    },
    get url() {
      return tab.page.url;
    },
  };
}

function tabVerbs(
  tab: HeadlessTab,
): Pick<
  Tab,
  'dispatch' | 'waitFor' | 'visit' | 'api' | 'exportLog' | 'openTab' | 'reload' | 'close'
> {
  const waitFor = (wanted: string | ((state: State) => boolean)): Promise<unknown> =>
    typeof wanted === 'string' ? tab.waitForAction(wanted) : tab.waitForState(wanted);

  return {
    waitFor: waitFor as Tab['waitFor'],
    dispatch: (action) => tab.dispatch(action),
    visit: (url) => tab.visit(url),
    async api<Body>(call: CallPattern, body?: unknown) {
      const [method, path = ''] = call.split(' ') as [Method, string?];

      return (await tab.send(call, { method, path, body, schema: z.unknown() })) as Body;
    },
    exportLog: () => tab.page.exportLog(),
    openTab: (url = '/') => openTab(tab.browser, url),
    reload: () => tab.load(tab.page.url),
    close: () => tab.close(),
  };
}
