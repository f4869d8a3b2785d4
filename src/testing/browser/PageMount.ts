import { skipToken } from '@reduxjs/toolkit/query';
import { createPath } from 'history';

import type { PageEntry } from '@client/api/Feature';
import { type PageModule, type PageUrl, toPageUrl } from '@client/api/pages';
import { replace, selectLocation } from '@client/api/router';
import { findRoute, menuFor } from '@client/app/routing/routeEntry';
import type { AppStore } from '@client/app/store/createStore';
import { draftActions, selectDraft } from '@client/features/drafts';
import { needsPrefill, toPrefill } from '@client/features/drafts/form/useDraft';
import { pageClosed, pageOpened } from '@client/features/loading/pageSaga';
import { loadedChunk } from '@client/features/loading/useChunk';
import type { FormDefinition } from '@client/features/outbox';
import { requestsApi } from '@client/features/requests/api';
import { editRequestForm } from '@client/features/requests/filing/forms';
import { hasPermission, selectUser } from '@client/features/session';
import { guestPageSkipped, signInRequired } from '@client/features/session/actions';
import type { RequestDetail } from '@contract/requests/requestDetail';

type Subscription = Promise<unknown> & { unsubscribe: () => void };

/** Stands in for React: it guards the route, and starts what the page and its forms declare. */
export class PageMount {
  /** Only pages that the flow asks for read, so that no other page uses up a fault. */
  readonly visitedPaths = new Set<string>();
  reads: Subscription[] = [];
  private readonly forms = new Map<string, FormDefinition>();
  private module: PageModule | undefined;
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

    if (this.editedRequest) {
      this.openForm(editRequestForm(this.editedRequest, []));
    }

    this.forms.forEach((form) => this.prefill(form));
  }

  /** As `useForm` does. The form stays open until it is closed or its page is left. */
  openForm(form: FormDefinition): void {
    const { key, title, path = selectLocation(this.store.getState()).pathname } = form;
    const isOpen = this.forms.has(key);

    this.forms.set(key, form);

    if (!isOpen) {
      this.store.dispatch(draftActions.formOpened({ key, title, path }));
    }

    this.prefill(form);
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
      this.module = loadedChunk(route.page);

      if (this.module?.sagas) {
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

    this.reads = (this.readAt ? (this.module?.reads ?? []) : [])
      .filter(({ argOf }) => argOf(url) !== skipToken)
      .map(({ endpoint, argOf }) => this.store.dispatch(endpoint.initiate(argOf(url))));
    before.forEach((read) => read.unsubscribe());
  }

  private prefill(form: FormDefinition): void {
    const stored = selectDraft(this.store.getState(), form.key);
    const draft = toPrefill(form);

    if (needsPrefill(stored, draft) && JSON.stringify(stored) !== JSON.stringify(draft)) {
      this.store.dispatch(draftActions.prefilled({ key: form.key, draft }));
    }
  }
}
