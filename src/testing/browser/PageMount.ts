import { skipToken } from '@reduxjs/toolkit/query';
import { createPath } from 'history';

import type { PageEntry } from '@client/api/Feature';
import { type PageModule, type PageUrl, toPageUrl } from '@client/api/pages';
import { replace, selectLocation } from '@client/api/router';
import { findRoute, menuFor } from '@client/app/routing/routeEntry';
import type { AppStore } from '@client/app/store/createStore';
import type { ConnectResult } from '@client/features/auth/providers/connectSaga';
import { draftActions, selectDraft } from '@client/features/drafts';
import { needsPrefill, toPrefill } from '@client/features/drafts/form/prefill';
import { pageClosed, pageOpened } from '@client/features/loading/pageSaga';
import { loadedChunk } from '@client/features/loading/useChunk';
import type { FormDefinition } from '@client/features/outbox';
import { requestsApi } from '@client/features/requests/detail/api';
import { toFormValues } from '@client/features/requests/types/form/requestFields';
import { hasPermission, selectUser } from '@client/features/session';
import { guestPageSkipped, signInRequired } from '@client/features/session/actions';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { pages } from './pages';

type Subscription = Promise<unknown> & { unsubscribe: () => void };

/** Stands in for React: it guards the route, and starts what the page and its forms declare. */
export class PageMount {
  /** Only pages that the flow asks for read, so that no other page uses up a fault. */
  readonly visitedPaths = new Set<string>();
  reads: Subscription[] = [];
  connectResult: ConnectResult | undefined;
  /** The open forms by key, each with the starting values that it last gave its draft. */
  private readonly forms = new Map<string, { define: () => FormDefinition; given?: string }>();
  private module: Omit<PageModule, 'default'> | undefined;
  private mountedAt = '';
  private readAt = '';

  constructor(
    private readonly store: AppStore,
    readonly routes: PageEntry[],
  ) {}

  /** The route's path, `forbidden` or `not found`. */
  get shown(): string {
    const { route, url, isAllowed } = this.resolve();
    const [read] = this.module?.reads ?? [];
    const { code } = read?.endpoint.select(read.argOf(url))(this.store.getState()).error ?? {};

    if (!route || code === 'not_found') {
      return 'not found';
    }

    return isAllowed && route.page && code !== 'forbidden' ? route.path : 'forbidden';
  }

  /** The request whose edit page is open. */
  get editedId(): string | undefined {
    const { route, url } = this.resolve();

    return route?.path === '/requests/:id/edit' ? url.params.id : undefined;
  }

  get editedRequest(): RequestDetail | undefined {
    const { editedId } = this;

    return editedId
      ? requestsApi.endpoints.getRequest.select(editedId)(this.store.getState()).data
      : undefined;
  }

  render(): void {
    const { route, url, location, user } = this.resolve();
    // A public page stays mounted when its visitor signs in.
    const mountedAt = `${route?.access === 'public' ? '' : user?.id} ${location.pathname}`;

    if (mountedAt !== this.mountedAt) {
      this.unmount();
      this.mountedAt = mountedAt;
      this.mount();
    }

    const readAt = this.visitedPaths.has(location.pathname) ? mountedAt + location.search : '';

    if (readAt !== this.readAt) {
      this.readAt = readAt;
      this.read(url);
    }

    const request = this.editedRequest;

    if (request) {
      const { id, definition, files, version } = request;

      this.openForm(() => ({
        key: `edit-request:${id}`,
        title: request.title,
        values: toFormValues(definition, request),
        files,
        version,
        fields: [],
        submit: () => ({ error: { code: '' } }),
      }));
    }

    this.forms.forEach((_form, key) => this.prefill(key));
  }

  /** As `useForm` does. The form stays open until it is closed or its page is left. */
  openForm(define: () => FormDefinition): void {
    const { key, title, path = selectLocation(this.store.getState()).pathname } = define();
    const open = this.forms.get(key);

    this.forms.set(key, { ...open, define });

    if (!open) {
      this.store.dispatch(draftActions.formOpened({ key, title, path }));
    }

    this.prefill(key);
  }

  closeForm(key: string): void {
    if (this.forms.delete(key)) {
      this.store.dispatch(draftActions.formClosed({ key }));
    }
  }

  unmount(): void {
    if (this.module?.sagas) {
      this.store.dispatch(pageClosed());
    }

    this.module = undefined;
    this.readAt = '';
    this.reads.splice(0).forEach((read) => read.unsubscribe());
    [...this.forms.keys()].forEach((key) => this.closeForm(key));
  }

  private resolve() {
    const state = this.store.getState();
    const location = selectLocation(state);
    const user = selectUser(state);
    const route = findRoute(this.routes, location.pathname);
    const isAllowed = route?.access !== undefined || hasPermission(user, route?.permissions ?? []);

    return {
      location,
      user,
      route,
      isAllowed,
      url: toPageUrl(route?.params ?? {}, location.search),
    };
  }

  private mount(): void {
    const { route, url, location, user, isAllowed } = this.resolve();
    const [first] = menuFor(route?.children ?? [], user);

    if (!route?.access && !user) {
      this.store.dispatch(signInRequired({ url: createPath(location) }));
    } else if (route?.access === 'guest' && user) {
      this.store.dispatch(guestPageSkipped());
    } else if (isAllowed && route?.page) {
      const { sagas } = pages[route.path] ?? {};

      this.module = { ...loadedChunk(route.page) };

      if (sagas) {
        this.module.sagas = Object.fromEntries(
          Object.entries(sagas).map(([name, saga]) => [
            name,
            () => saga({ ...url, onConnected: (result) => (this.connectResult = result) }),
          ]),
        );
      }

      if (this.module.sagas) {
        this.store.dispatch(pageOpened(this.module.sagas, url));
      }
    } else if (isAllowed && first) {
      if (this.visitedPaths.has(location.pathname)) {
        this.visitedPaths.add(first.path);
      }

      this.store.dispatch(replace(first.path));
      this.render();
    }
  }

  private read(url: PageUrl): void {
    const before = this.reads;
    const listed = this.module && pages[this.resolve().route?.path ?? '']?.reads;

    this.reads = (this.readAt ? (this.module?.reads ?? []) : [])
      .filter(({ argOf }) => argOf(url) !== skipToken)
      .map(({ endpoint, argOf }) => this.store.dispatch(endpoint.initiate(argOf(url))));
    this.reads.push(...((this.readAt && listed?.(url)) || []).map((r) => this.store.dispatch(r)));
    before.forEach((read) => read.unsubscribe());
  }

  private prefill(key: string): void {
    const form = this.forms.get(key);
    const stored = selectDraft(this.store.getState(), key);
    const draft = toPrefill(form?.define() ?? {});
    const isGiven = stored.base && stored.id === undefined && form?.given === JSON.stringify(draft);

    if (form && !isGiven && needsPrefill(stored, draft)) {
      form.given = JSON.stringify(draft);
      this.store.dispatch(draftActions.prefilled({ key, draft }));
    }
  }
}
