import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';

import { type Call, callApi } from '@client/api/calls';
import { sessionExpired } from '@client/api/gate';
import type { Result } from '@client/api/result';
import { push } from '@client/api/router';
import type { ThunkExtra } from '@client/api/serverApi';
import { supervise } from '@client/api/supervisor';
import { splitLink } from '@client/app/browser/browserHistory';
import type { RootState } from '@client/app/store/rootReducer';
import { selectUserId } from '@client/features/session';
import { endApproached, sessionSlice } from '@client/features/session/slice';
import { consoleNames } from '@contract/extensions';

import { ActionError } from '../ActionError';
import type { Action } from '../typedActions';
import { findIntended, knownActionTypes } from './actionTypes';
import type { Browser } from './Browser';
import { LoadedPage } from './LoadedPage';
import { loadFeatures } from './loadFeatures';
import { memoryStorage } from './memoryStorage';
import { peekTypes } from './requestTypes';

type PendingCall<Data> = Promise<{
  data?: Data;
  error?: ConstructorParameters<typeof ActionError>[1];
}>;

const SESSION_ENDINGS = [endApproached('idle'), sessionExpired()];

/** One tab, with the means from which the verbs are built. */
export class HeadlessTab {
  /** Actions that have resolved a wait, and so resolve no other. */
  readonly consumed = new WeakSet<Action>();
  private loaded: LoadedPage | undefined;
  private linkToken = '';

  constructor(
    readonly browser: Browser,
    private readonly storage = memoryStorage(),
  ) {}

  get page(): LoadedPage {
    if (!this.loaded || this.loaded.isStopped) {
      throw new Error('This tab is closed.');
    }

    return this.loaded;
  }

  get state(): RootState {
    return this.page.store.getState();
  }

  dispatch(action: Action): void {
    this.page.store.dispatch(action);
  }

  /** Loads a page as the browser would, in place of the current one. */
  async load(link: string): Promise<void> {
    const { world } = this.browser;
    const { linkToken, url } = splitLink(new URL(link, world.origin));
    const isReload = link === this.loaded?.url;
    const visited = isReload
      ? [...(this.loaded?.mount.visitedPaths ?? [])]
      : [new URL(link, world.origin).pathname].filter((path) => path !== '/');

    this.close();
    this.linkToken = linkToken ?? (isReload ? this.linkToken : '');

    const bootstrap = await this.browser.loadPage();

    await peekTypes(this.browser, bootstrap.session?.user.id ?? null);

    const features = await loadFeatures(this.browser, bootstrap);
    const services = this.browser.createServices(this.storage, this.linkToken);
    const page = new LoadedPage(this.browser, services, {
      bootstrap,
      features,
      url,
      onRecord: (action) =>
        this.loaded?.isStopped === false && world.hooks.onRecord?.(this, action),
    });

    this.loaded = page;
    world.pages.push(page);
    visited.forEach((path) => page.mount.visitedPaths.add(path));
    page.mount.render();
  }

  /** Navigates at once, and resolves when the page's reads have ended. */
  visit(url: string): Promise<void> {
    const { mount } = this.page;

    mount.visitedPaths.add(new URL(url, this.browser.world.origin).pathname);
    this.dispatch(push(url));
    mount.render();

    return this.within(`the page ${url}`, Promise.all(mount.reads)).then(() => undefined);
  }

  close(): void {
    this.loaded?.stop();
  }

  async waitForAction(type: string): Promise<Action> {
    const intended = findIntended(type, knownActionTypes);

    const [slice = ''] = type.split('/');
    const isOfExtension = slice in this.state && !consoleNames.slices.includes(slice);

    if (intended && !isOfExtension && !this.page.actions.some((action) => action.type === type)) {
      throw new Error(`There is no action ${type}. Did you mean ${intended}?`);
    }

    const find = (): Action | undefined => {
      const action = this.page.actions.find(
        (each) => each.type === type && !this.consumed.has(each),
      );

      if (action) {
        this.consumed.add(action);
      }

      return action;
    };

    return this.browser.world.waits.until(
      `the action ${type}`,
      find,
      SESSION_ENDINGS.some((ending) => ending.type === type),
    );
  }

  async waitForState(condition: (state: RootState) => boolean): Promise<void> {
    const { state } = this;
    // Time is skipped to the session's end only for a condition that the end would meet.
    const needsSessionEnd = SESSION_ENDINGS.some((ending) =>
      condition({ ...state, session: sessionSlice.reducer(state.session, ending) }),
    );

    await this.browser.world.waits.until(
      String(condition),
      () => condition(this.state) || undefined,
      needsSessionEnd,
    );
  }

  /** Like `Waits.until`, but rejects at once if the tab is closed or its user leaves. */
  until<Value>(what: string, find: () => Value | undefined): Promise<Value> {
    const guard = this.guard(what);

    return this.browser.world.waits.until(what, () => find() ?? void guard());
  }

  /** Calls `begin`, and waits for the first matching action after that. */
  outcomeOf<Outcome>(
    what: string,
    begin: () => void,
    isOutcome: (action: unknown) => action is Outcome,
  ): Promise<Outcome> {
    const actions: readonly unknown[] = this.page.actions;
    const start = actions.length;
    const outcome = this.until(what, () => actions.slice(start).find(isOutcome));

    begin();

    return outcome;
  }

  /** Runs one of RTK Query's queries or mutations. */
  request<Data>(
    what: string,
    thunk: ThunkAction<PendingCall<Data>, RootState, ThunkExtra, UnknownAction>,
  ): Promise<Data> {
    return this.dataOf(what, this.page.store.dispatch(thunk));
  }

  send<Data>(what: string, call: Call<Data>): Promise<Data> {
    const task = this.page.store.dispatch((_dispatch, _getState, { runSaga }) =>
      runSaga(() => supervise(what, () => callApi(call))),
    );

    return this.dataOf(what, task.toPromise<Result<Data>>());
  }

  private async dataOf<Data>(what: string, call: PendingCall<Data>): Promise<Data> {
    const guard = this.guard(what);
    const { data, error } = await this.within(what, call);

    // RTK Query ends a call of a user who has left with no error, or with its own.
    if (error || data === undefined) {
      guard();
    }

    if (error) {
      throw new ActionError(what, error);
    }

    return data as Data;
  }

  within<Value>(what: string, promise: Promise<Value>): Promise<Value> {
    return this.browser.world.waits.within(what, promise, this.guard(what));
  }

  private guard(what: string): () => void {
    const { page } = this;
    const userId = selectUserId(this.state);

    return () => {
      if (page.isStopped) {
        throw new ActionError(what, {
          code: 'cancelled',
          detail: 'Its tab was closed or reloaded.',
        });
      }

      if (userId !== null && userId !== selectUserId(page.store.getState())) {
        throw new ActionError(what, {
          code: 'dropped',
          detail: 'Its user signed out, or someone else signed in.',
        });
      }
    };
  }
}
