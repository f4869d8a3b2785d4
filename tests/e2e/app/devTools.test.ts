import path from 'node:path';
import { promisify } from 'node:util';

import type { Page } from '@playwright/test';
import webpack from 'webpack';

import {
  blockLiveUpdates,
  heading,
  holdResponses,
  LIST_WITHOUT_DATA,
  sidebar,
  signIn,
  signInModal,
  spinner,
} from '../support/actions';
import { expect, test } from '../support/test';

/** Bundles the Redux DevTools extension's library, and installs it in place of the extension. */
async function installDevTools(page: Page, folder: string) {
  await promisify(webpack)({
    mode: 'none',
    entry: '@redux-devtools/instrument',
    output: {
      path: folder,
      filename: 'instrument.js',
      library: { name: 'devTools', type: 'window' },
    },
    optimization: { nodeEnv: 'production' },
  });

  await page.addInitScript({ path: path.join(folder, 'instrument.js') });
  await page.addInitScript(`
    window.__REDUX_DEVTOOLS_EXTENSION__ = () => (createStore) => (...rest) => {
      const store = devTools.instrument()(createStore)(...rest);
      window.log = store.liftedStore;
      return store;
    };
  `);
}

/** Jumps to the state just after the last action of a type, or to the present. */
function jumpTo(page: Page, type?: string) {
  return page.evaluate(`{
    const { stagedActionIds: ids, actionsById } = log.getState();
    const index = ids.findLastIndex((id) => ${type ? `actionsById[id].action.type === '${type}'` : 'true'});
    log.dispatch(devTools.ActionCreators.jumpToState(index));
  }`);
}

test('DevTools is not connected unless the setting says so', async ({ page, dataDir, openAs }) => {
  await installDevTools(page, dataDir);
  await openAs('requester', '/');

  await expect(heading(page, 'Home')).toBeVisible();
  expect(await page.evaluate('[typeof devTools, typeof log]')).toEqual(['object', 'undefined']);
});

test.describe('with REDUX_DEVTOOLS', () => {
  test.use({ settings: { REDUX_DEVTOOLS: 'true' } });

  test('time travel moves the URL, the page, the modal and the spinner, sends nothing, and a log imports', async ({
    page,
    server,
    dataDir,
    openAs,
  }) => {
    await (await server.signIn('requester')).upload('quote.txt', 'quote');
    await installDevTools(page, dataDir);
    await blockLiveUpdates(page);

    const slowList = await holdResponses(page, /view=mine&|view=mine$/);
    await openAs('requester', LIST_WITHOUT_DATA);
    await expect(spinner(page)).toBeVisible();
    slowList.release();
    await expect(spinner(page)).toBeHidden();
    await page.evaluate(
      `window.whileSpinning = log.getState().computedStates.findIndex(({ state }) => state.loading.isSpinnerShown)`,
    );

    await server.expireSessions();
    await sidebar(page).getByRole('link', { name: 'Files' }).click();
    await signIn(signInModal(page), 'requester');
    await expect(page.getByRole('link', { name: 'quote.txt' })).toBeVisible();
    await expect(spinner(page)).toBeHidden();

    const calls: string[] = [];
    page.on(
      'request',
      (request) => /\/api\/(?!events)/.test(request.url()) && calls.push(request.url()),
    );

    await jumpTo(page, 'session/expired');
    await expect(signInModal(page)).toBeVisible();

    await page.evaluate('log.dispatch(devTools.ActionCreators.jumpToState(whileSpinning))');
    await expect(page).toHaveURL(LIST_WITHOUT_DATA);
    await expect(heading(page, 'My requests')).toBeVisible();
    await expect(spinner(page)).toBeVisible();

    await jumpTo(page, '@@router/LOCATION_CHANGE');
    await expect(heading(page, 'Files')).toBeVisible();
    await jumpTo(page);
    await expect(page).toHaveURL('/files');
    await expect(page.getByRole('link', { name: 'quote.txt' })).toBeVisible();
    await expect(spinner(page)).toBeHidden();
    expect(calls).toEqual([]);

    // The console works again, and importing the log as JSON replays it in a new page.
    const exported = await page.evaluate('JSON.stringify(log.getState())');
    await sidebar(page).getByRole('link', { name: 'Home' }).click();
    await expect(page.getByText('You have no open requests')).toBeVisible();
    await page.reload();
    await expect(heading(page, 'Home')).toBeVisible();

    await page.evaluate(`log.dispatch(devTools.ActionCreators.importState(${exported}))`);
    await expect(page).toHaveURL('/files');
    await jumpTo(page, 'session/expired');
    await expect(signInModal(page)).toBeVisible();
  });
});
