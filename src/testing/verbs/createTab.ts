import * as z from 'zod/mini';

import type { Method } from '@client/api/http';
import { flatten, menuFor } from '@client/app/routing/routeEntry';
import { selectUser } from '@client/features/session';

import type { Browser } from '../browser/Browser';
import { HeadlessTab } from '../browser/HeadlessTab';
import type { PasskeyDevice } from '../browser/SoftwareAuthenticator';
import type { CallPattern, Network } from '../network/FaultyNetwork';
import { toVerbs } from '../time/toVerbs';
import type { Action, ActionOf, ActionType, Checked, Dispatched, State } from '../typedActions';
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

/** The real store and sagas of one tab. A verb that fails rejects with the error's `code`. */
export interface Tab extends ReturnType<typeof createTab> {}

export async function openTab(browser: Browser, url: string): Promise<Tab> {
  const tab = new HeadlessTab(browser);

  await tab.load(url);

  return createTab(tab);
}

function createTab(tab: HeadlessTab) {
  const { browser } = tab;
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

  return {
    ...toVerbs(verbs, time, hooks.runVerb),

    /** Shared by all tabs of one browser. */
    get network(): Network {
      return browser.network;
    },

    /** Holds the passkeys of this browser, and answers each prompt at once. */
    get authenticator(): PasskeyDevice {
      return browser.authenticator;
    },
    get state(): State {
      return tab.state;
    },

    /** The actions since the last page load. */
    get actions(): readonly Action[] {
      return tab.page.actions;
    },

    /** The page that is shown, by its route such as `/requests/:id`, or `forbidden` or `not found`. */
    get page(): string {
      return tab.page.mount.shown;
    },

    /** The paths of the pages that the sidebar offers. */
    get sidebar(): string[] {
      return flatten(menuFor(tab.page.mount.routes, selectUser(tab.state))).flatMap(
        ({ path, page }) => (page ? [path] : []),
      );
    },

    /** The path, query and hash. */
    get url(): string {
      return tab.page.url;
    },
  };
}

function tabVerbs(tab: HeadlessTab) {
  function waitFor<const Type extends string>(
    actionType: Checked<Type, ActionType>,
  ): Promise<ActionOf<Type>>;
  function waitFor(condition: (state: State) => boolean): Promise<void>;
  function waitFor(wanted: string | ((state: State) => boolean)): Promise<unknown> {
    return typeof wanted === 'string' ? tab.waitForAction(wanted) : tab.waitForState(wanted);
  }

  return {
    /** Waits for an action of this type. An earlier one also counts, but only for one wait. */
    waitFor,
    dispatch: <const Type extends string>(
      action: { type: Type } & NoInfer<Dispatched<Type>>,
    ): void => tab.dispatch(action),

    /** Starts the page's sagas and reads at once. Await it to wait for the reads. */
    visit: (url: string): Promise<void> => tab.visit(url),

    /** Any call of the API, as the tab's user and through the gate. Resolves to the body. */
    async api<Body = unknown>(call: CallPattern, body?: unknown): Promise<Body> {
      const [method, path = ''] = call.split(' ') as [Method, string?];

      return (await tab.send(call, { method, path, body, schema: z.unknown() })) as Body;
    },

    /** The tab's actions as JSON that Redux DevTools imports. */
    exportLog: (): string => tab.page.exportLog(),

    /** Another tab of the same browser, with the same cookies and storage. */
    openTab: (url = '/'): Promise<Tab> => openTab(tab.browser, url),
    reload: (): Promise<void> => tab.load(tab.page.url),

    /** Closes the tab without warning, as in a crash. */
    close: (): void => tab.close(),
  };
}
