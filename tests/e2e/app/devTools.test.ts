import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

import type { Page } from '@playwright/test';
import webpack from 'webpack';

import {
  attach,
  blockLiveUpdates,
  heading,
  holdResponses,
  LIST_WITHOUT_DATA,
  sidebar,
  signIn,
  signInModal,
  spinner,
  submitOrder,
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
    window.__REDUX_DEVTOOLS_EXTENSION__ = (options) => (createStore) => (...rest) => {
      window.extensionOptions = options;
      const store = devTools.instrument()(createStore)(...rest);
      window.log = store.liftedStore;
      return store;
    };
  `);
}

/** Jumps to the state just after the last action of a type, or to the present. */
function jumpScript(type?: string) {
  return `{
    const { stagedActionIds: ids, actionsById } = log.getState();
    const index = ids.findLastIndex((id) => ${type ? `actionsById[id].action.type === '${type}'` : 'true'});
    log.dispatch(devTools.ActionCreators.jumpToState(index));
  }`;
}

const jumpTo = (page: Page, type?: string) => page.evaluate(jumpScript(type));

test('DevTools is not connected unless the setting says so', async ({ page, dataDir, openAs }) => {
  await installDevTools(page, dataDir);
  await openAs('requester', '/');

  await expect(heading(page, 'Home')).toBeVisible();
  expect(await page.evaluate('[typeof devTools, typeof log]')).toEqual(['object', 'undefined']);
});

test.describe('with REDUX_DEVTOOLS', () => {
  test.use({ settings: { REDUX_DEVTOOLS: 'true' } });

  test('the default view tells the story, with a held call, and names the sagas', async ({
    page,
    server,
    dataDir,
    openAs,
  }) => {
    await installDevTools(page, dataDir);
    await blockLiveUpdates(page);
    await openAs('requester', '/requests/new');
    await page.getByLabel('Title').pressSequentially('Standing desk');

    const forecast = page.waitForRequest(
      (request) => request.url().endsWith('/api/forecasts') && request.postData().includes('420'),
    );

    await page.getByLabel('Amount').pressSequentially('420');
    await attach(page, 'quote.txt', 'A quote');
    await expect(page.getByRole('button', { name: 'Remove quote.txt' })).toBeVisible();
    // Otherwise the form's own calls could be held too.
    await forecast;
    await expect(page.getByText('Draft saved on this device and in your account')).toBeVisible();
    await server.expireSessions();
    await submitOrder(page);
    await expect(signInModal(page)).toBeVisible();
    expect(await page.evaluate('countersign.sagaTree()')).toMatch(/filingSaga.*waits for a state/s);
    await signIn(signInModal(page), 'requester');
    await page.getByLabel('Comment').pressSequentially('Urgent');
    await page.getByRole('button', { name: 'Add comment' }).click();
    await expect(page.getByLabel('Comment')).toHaveValue('');

    const shown = await page.evaluate(`Object.values(log.getState().actionsById).slice(1)
      .map(({ action }) => action).filter((action) => extensionOptions.predicate({}, action))`);
    const types = shown
      .map(({ type }) => type)
      .filter((type) => !type.startsWith('loading/spinner'));

    expect(types).toEqual([
      '@@router/LOCATION_CHANGE',
      'drafts/typed',
      'drafts/typed',
      'uploads/added',
      'uploads/finished',
      'outbox/submitted',
      'filing/submitted',
      'filing/sent',
      'outbox/sending',
      'session/expired',
      'calls/held',
      'session/signInSubmitted',
      'session/signedIn',
      'calls/resent',
      'outbox/sent',
      'drafts/discarded',
      'filing/succeeded',
      'notice/noticeRaised',
      '@@router/LOCATION_CHANGE',
      'drafts/typed',
      'outbox/submitted',
      'outbox/sending',
      'requests/commented',
      'outbox/sent',
      'drafts/discarded',
    ]);
    expect(shown.find(({ type }) => type === 'calls/held')).toMatchObject({
      payload: { method: 'POST', path: '/api/requests', status: 401 },
      meta: { saga: expect.stringMatching(/^filingSaga/) },
    });
    expect(await page.evaluate('Object.keys(extensionOptions.actionCreators)')).toContain(
      'session/expired',
    );

    // The last line that is shown is the present, whatever hidden actions follow it.
    await jumpTo(page, 'session/expired');
    await jumpTo(page, 'drafts/discarded');
    await sidebar(page).getByRole('link', { name: 'Files' }).click();
    await expect(page.getByRole('link', { name: 'quote.txt' })).toBeVisible();

    await Promise.all([page.waitForEvent('load'), page.evaluate('countersign.showAllActions()')]);
    await expect(heading(page, 'Files')).toBeVisible();
    expect(await page.evaluate("extensionOptions.predicate({}, { type: 'calls/started' })")).toBe(
      true,
    );
  });

  test('a log that the kit wrote shows the real pages', async ({ page, dataDir, openAs }) => {
    const script = path.join(__dirname, '../support/writeKitLog.ts');
    const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', script]);

    await installDevTools(page, dataDir);
    await openAs('colleague', '/');
    await expect(heading(page, 'Home')).toBeVisible();
    // In one task, since the tab is live at the log's end, and would add an expiry of its own.
    await page.evaluate(`{
      const { payload, preloadedState } = ${stdout};
      log.dispatch({ ...devTools.ActionCreators.importState(JSON.parse(payload)), preloadedState: JSON.parse(preloadedState) });
      ${jumpScript('session/expired')}
    }`);

    await expect(signInModal(page)).toBeVisible();
    await expect(page.locator('h1')).toContainText('Desk from the kit');
  });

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
