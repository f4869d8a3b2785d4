import { createPath } from 'history';
import { matchPath } from 'react-router';
import type { Task } from 'redux-saga';

import type { PageEntry } from '@client/api/Feature';
import { selectLocation } from '@client/api/router';
import { keepRunning } from '@client/api/supervisor';
import { findRoute } from '@client/app/routing/routeEntry';
import type { AppStore } from '@client/app/store/createStore';
import type { ConnectResult } from '@client/features/auth/providers/connectSaga';
import { type Draft, draftActions, selectDraft } from '@client/features/drafts';
import { needsPrefill, toPrefill } from '@client/features/drafts/form/prefill';
import { requestsApi } from '@client/features/requests/detail/api';
import { toFormValues } from '@client/features/requests/types/form/requestValues';
import {
  guestPageSkipped,
  hasPermission,
  selectUser,
  selectUserId,
  signInRequired,
} from '@client/features/session';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { pages, type Place, type Read } from './pages';

/** Does what React would on each render: guards the route, and runs the page's sagas and reads. */
export class PageMount {
  /** Only pages that the flow asks for read, so that no other page uses up a fault. */
  readonly visitedPaths = new Set<string>();
  reads: ReturnType<Read>[] = [];
  connectResult: ConnectResult | undefined;
  private tasks: Task[] = [];
  private mounted = '';
  private isReading = false;
  private prefill: { of: RequestDetail; draft: Draft } | undefined;

  constructor(
    private readonly store: AppStore,
    private readonly routes: PageEntry[],
  ) {}

  /** The request whose edit page is open. */
  get editedId(): string | undefined {
    const { pathname } = selectLocation(this.store.getState());

    return matchPath<{ id: string }>(pathname, { path: '/requests/:id/edit', exact: true })?.params
      .id;
  }

  get editedRequest(): RequestDetail | undefined {
    const { editedId } = this;

    return editedId
      ? requestsApi.endpoints.getRequest.select(editedId)(this.store.getState()).data
      : undefined;
  }

  render(): void {
    const state = this.store.getState();
    const location = selectLocation(state);
    const userId = selectUserId(state);
    const isReading = this.visitedPaths.has(location.pathname);
    const route = findRoute(this.routes, location.pathname);
    // A public page stays mounted when its visitor signs in.
    const place = `${route?.access === 'public' ? '' : userId} ${createPath(location)}`;

    if (place !== this.mounted || isReading !== this.isReading) {
      this.unmount();
      this.mounted = place;
      this.isReading = isReading;

      if (!route?.access && userId === null) {
        this.store.dispatch(signInRequired({ url: createPath(location) }));
      } else if (route?.access === 'guest' && userId !== null) {
        this.store.dispatch(guestPageSkipped());
      } else if (
        route &&
        (route.permissions.length === 0 || hasPermission(selectUser(state), route.permissions))
      ) {
        this.mount(route.path, location);
      }
    }

    this.prefillEditForm();
  }

  unmount(): void {
    this.tasks.splice(0).forEach((task) => task.cancel());
    this.reads.splice(0).forEach((read) => read.unsubscribe());
  }

  private mount(path: string, { pathname, search }: { pathname: string; search: string }): void {
    const { sagas = {}, reads } = pages[path] ?? {};
    const place: Place = {
      params: matchPath(pathname, { path })?.params ?? {},
      query: Object.fromEntries(new URLSearchParams(search)),
      onConnected: (result) => (this.connectResult = result),
    };

    this.tasks = Object.entries(sagas).map(([name, saga]) =>
      this.store.dispatch((_dispatch, _getState, { runSaga }) =>
        runSaga(() => keepRunning(name, () => saga(place))),
      ),
    );
    this.reads =
      this.isReading && reads ? reads(place).map((read) => this.store.dispatch(read)) : [];
  }

  /** As `useDraft` does. */
  private prefillEditForm(): void {
    const request = this.editedRequest;

    if (!request) {
      return;
    }

    if (this.prefill?.of !== request) {
      const { definition, files, version } = request;

      this.prefill = {
        of: request,
        draft: toPrefill({ values: toFormValues(definition, request), files, version }),
      };
    }

    const key = `edit-request:${request.id}`;
    const { draft } = this.prefill;

    if (needsPrefill(selectDraft(this.store.getState(), key), draft)) {
      this.store.dispatch(draftActions.prefilled({ key, draft }));
    }
  }
}
