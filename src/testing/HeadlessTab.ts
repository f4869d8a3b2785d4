import { isAnyOf } from '@reduxjs/toolkit';

import { push } from '@client/api/router';
import { draftActions, selectDraft } from '@client/features/drafts';
import { requestsApi, filingActions, requestListApi } from '@client/features/requests';
import { secondFactorAsked, signedIn, signInFailed } from '@client/features/session';
import { uploadActions, uploadFiles } from '@client/features/uploads';
import type { StoredFile } from '@contract/files/files';
import type { FieldValues } from '@contract/requests/fieldValues';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { Decision } from '@contract/requests/requestInputs';
import type { RequestSummary, RequestView } from '@contract/requests/requests';

import { ActionError } from './ActionError';
import type { Browser } from './Browser';
import { LoadedPage } from './LoadedPage';
import { memoryStorage } from './memoryStorage';
import { draftKeyOf, pageActions } from './pageActions';
import type { Account, Action, Attachment, Network, RequestValues, State, Tab } from './types';
import type { Waits } from './Waits';

const FRESH = { subscribe: false, forceRefetch: true };

export interface TabContext {
  browser: Browser;
  waits: Waits;
  /** Every page that the scenario has loaded, for error reports and cleanup. */
  pages: LoadedPage[];
}

export class HeadlessTab implements Tab {
  private readonly storage = memoryStorage();
  private readonly awaited = new WeakSet<Action>();
  private loaded: LoadedPage | undefined;

  private constructor(private readonly context: TabContext) {}

  static async open(context: TabContext, url: string): Promise<Tab> {
    const tab = new HeadlessTab(context);

    await tab.load(url);

    return tab;
  }

  get state(): State {
    return this.page.store.getState();
  }

  get actions(): readonly Action[] {
    return this.page.actions;
  }

  get url(): string {
    return this.page.url;
  }

  get network(): Network {
    return this.context.browser.network;
  }

  dispatch(action: Action): void {
    this.page.store.dispatch(action);
  }

  waitFor(actionType: string): Promise<Action>;
  waitFor(condition: (state: State) => boolean): Promise<void>;
  async waitFor(wanted: string | ((state: State) => boolean)): Promise<unknown> {
    const { waits } = this.context;

    if (typeof wanted === 'function') {
      return void (await waits.until(String(wanted), () => wanted(this.state) || undefined));
    }

    return waits.until(`the action ${wanted}`, () => {
      const action = this.actions.find((each) => each.type === wanted && !this.awaited.has(each));

      if (action) {
        this.awaited.add(action);
      }

      return action;
    });
  }

  visit(url: string): void {
    this.dispatch(push(url));
  }

  async signIn(account: Account | undefined = this.context.browser.lastAccount): Promise<void> {
    if (!account) {
      throw new Error('Nobody has signed in with this browser yet, so name an account.');
    }

    const outcome = await this.outcomeOf(
      'the sign-in',
      () => this.dispatch(pageActions.signInSubmitted(account)),
      isAnyOf(signedIn, signInFailed, secondFactorAsked),
    );

    if (!signedIn.match(outcome)) {
      throw new ActionError('Signing in', outcome.payload ?? { code: 'second_factor_required' });
    }

    this.context.browser.lastAccount = account;
  }

  signOut(): void {
    this.dispatch(pageActions.signedOut());
  }

  fillIn({ type, ...values }: RequestValues): void {
    for (const [name, value] of Object.entries(values)) {
      this.dispatch(draftActions.edited({ key: draftKeyOf(type), name, value }));
    }

    this.context.browser.noteInput(this.page.services);
  }

  async attach({ name, content, requestType }: Attachment): Promise<StoredFile> {
    // A fixed date makes it count as the same file when it is attached again.
    const file = new File([Buffer.from(content)], name, { lastModified: 0 });
    const { store, actions } = this.page;
    const draftKey = draftKeyOf(requestType);
    const { uploads = [] } = selectDraft(this.state, draftKey);
    const start = actions.length;

    store.dispatch(
      uploadFiles(
        [file],
        draftKey,
        uploads.map((upload) => upload.id),
      ),
    );

    const id = actions.slice(start).find(uploadActions.added.match)?.payload[0]?.id;
    const { payload } = await this.context.waits.until(`the upload of ${name}`, () =>
      actions
        .slice(start)
        .filter(isAnyOf(uploadActions.finished, uploadActions.failed))
        .find((action) => action.payload.id === id),
    );

    if ('failure' in payload) {
      throw new ActionError(`Uploading ${name}`, payload.failure);
    }

    return payload.file;
  }

  async fileRequest(values: RequestValues & { fields?: FieldValues } = {}): Promise<RequestDetail> {
    const { fields, ...typed } = values;
    const draftKey = draftKeyOf(typed.type);

    this.fillIn(typed);

    const form = selectDraft(this.state, draftKey).values as RequestValues;
    const { title = '', amount, currency, description } = form;
    const request = { type: typed.type, title, amount, currency, description, fields };
    const isEnd = isAnyOf(filingActions.succeeded, filingActions.failed);

    const { payload } = await this.outcomeOf(
      `the filing of "${title}"`,
      () => this.dispatch(pageActions.requestSubmitted(request)),
      (
        action,
      ): action is ReturnType<typeof filingActions.succeeded | typeof filingActions.failed> =>
        isEnd(action) && action.payload.draftKey === draftKey,
    );

    if ('failure' in payload) {
      throw new ActionError(`Filing "${title}"`, payload.failure);
    }

    const read = requestsApi.endpoints.getRequest.initiate(payload.requestId, FRESH);

    return this.dataOf('Reading the request', this.page.store.dispatch(read));
  }

  async listRequests(view: RequestView = 'mine'): Promise<RequestSummary[]> {
    const read = requestListApi.endpoints.listRequests.initiate({ view }, FRESH);

    return (await this.dataOf('Listing requests', this.page.store.dispatch(read))).items;
  }

  decide(
    { id, version }: { id: string; version: number },
    decision: Decision['decision'],
    comment?: string,
  ): Promise<RequestDetail> {
    const body = { decision, version, comment };
    const write = requestsApi.endpoints.actOnRequest.initiate({ id, route: 'decisions', body });

    return this.dataOf('Deciding', this.page.store.dispatch(write));
  }

  openTab(url = '/'): Promise<Tab> {
    return HeadlessTab.open(this.context, url);
  }

  async reload(): Promise<void> {
    const { url } = this;

    this.close();
    await this.load(url);
  }

  close(): void {
    void this.loaded?.stop();
  }

  private get page(): LoadedPage {
    if (!this.loaded || this.loaded.isStopped) {
      throw new Error('This tab is closed.');
    }

    return this.loaded;
  }

  private async load(url: string): Promise<void> {
    const { browser, waits, pages } = this.context;
    const bootstrap = await browser.loadPage();
    const services = browser.createServices(this.storage);

    this.loaded = new LoadedPage(bootstrap, url, services, () => waits.check());
    pages.push(this.loaded);
  }

  private outcomeOf<Outcome>(
    what: string,
    begin: () => void,
    isOutcome: (action: unknown) => action is Outcome,
  ): Promise<Outcome> {
    const actions: readonly unknown[] = this.page.actions;
    const start = actions.length;

    begin();

    return this.context.waits.until(what, () => actions.slice(start).find(isOutcome));
  }

  private async dataOf<Data>(
    what: string,
    call: Promise<{ data?: Data; error?: ConstructorParameters<typeof ActionError>[1] }>,
  ): Promise<Data> {
    const { data, error } = await this.context.waits.within(what.toLowerCase(), call);

    if (error || data === undefined) {
      throw new ActionError(what, error);
    }

    return data;
  }
}
