import { isAnyOf } from '@reduxjs/toolkit';

import { type Draft, draftActions, selectDraft } from '@client/features/drafts';
import { changedNames } from '@client/features/drafts/merge';
import { approvalsApi } from '@client/features/requests/approvals/api';
import { type RequestAction, requestsApi } from '@client/features/requests/detail/api';
import { filingActions } from '@client/features/requests/filing/slice';
import { requestListApi } from '@client/features/requests/list/api';
import { rowsOf } from '@client/ui/forms/fields';
import { toRows } from '@client/ui/forms/rowsField';
import type { ApiError } from '@contract/http/apiError';
import type { FieldValues } from '@contract/requests/fieldValues';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import type { RequestValues, RequestVerbs } from '../types/verbs';
import { openForm, whenOpen } from './openForm';

export const FRESH = { subscribe: false, forceRefetch: true };

const isFilingEnd = isAnyOf(filingActions.succeeded, filingActions.failed, filingActions.calledOff);

export function requestVerbs(tab: HeadlessTab): RequestVerbs {
  function type({ type: requestType, fields = {}, ...values }: RequestValues): void {
    const { key } = openForm(tab, requestType);
    const named = Object.entries(fields).map(([name, value]) => [`fields.${name}`, value] as const);

    for (const [name, value] of [...Object.entries(values), ...named]) {
      tab.dispatch(
        draftActions.edited({ key, name, value: Array.isArray(value) ? toRows(value) : value }),
      );
    }

    tab.browser.noteInput(tab.page.services);
  }

  function getRequest({ id }: { id: string }): Promise<RequestDetail> {
    return tab.request('reading the request', requestsApi.endpoints.getRequest.initiate(id, FRESH));
  }

  async function submit(requestType: string | undefined): Promise<RequestDetail> {
    const { key: draftKey, type, editedId } = openForm(tab, requestType);
    const draft = selectDraft(tab.state, draftKey);
    const request = toTypedRequest(draft, tab.page.mount.editedRequest);
    const version = Number(draft.base?.version);
    const what = `the filing of "${request.title}"`;

    if (draft.conflicts?.length) {
      throw new ActionError(what, {
        code: 'conflict',
        params: { fields: draft.conflicts.join(', ') },
      });
    }

    const submission = editedId
      ? { requestId: editedId, request: { ...request, version } }
      : { request: { ...request, type } };
    const { actions, store } = tab.page;
    const start = actions.length;
    const ended = tab.until(what, () => {
      const later = actions.slice(start);
      const outcome = later
        .filter(isFilingEnd)
        .find(({ payload }) => payload.draftKey === draftKey);
      const isCalledOff =
        later.some(filingActions.submitted.match) &&
        store.getState().filing[draftKey]?.status === 'editing';

      return outcome?.payload ?? (isCalledOff ? { draftKey } : undefined);
    });

    tab.dispatch(filingActions.submitted({ draftKey, ...submission }));

    const outcome: { requestId?: string; failure?: ApiError; draftKey: string } = await ended;

    if (outcome.requestId) {
      return getRequest({ id: outcome.requestId });
    }

    // As the form does: merge the newer version, and submit again.
    if (editedId && outcome.failure?.code === 'stale_version') {
      await tab.until(
        'the newer version',
        () => (tab.page.mount.editedRequest?.version ?? 0) > version || undefined,
      );

      return whenOpen(tab, () => submit(requestType));
    }

    throw new ActionError(
      what,
      outcome.failure ?? { code: 'cancelled', detail: 'Its draft was discarded or left.' },
    );
  }

  async function fileRequest(values: RequestValues = {}): Promise<RequestDetail> {
    return whenOpen(tab, () => {
      type(values);

      return submit(values.type);
    });
  }

  function act(what: string, id: string, action: RequestAction): Promise<RequestDetail> {
    return tab.request(what, requestsApi.endpoints.actOnRequest.initiate({ id, ...action }));
  }

  return {
    getRequest,
    fileRequest,
    // If the edit page does not open, the next verb says so.
    fillIn: (values) =>
      void Promise.resolve(whenOpen(tab, () => type(values))).catch(() => undefined),
    resubmit: ({ id }, values) => tab.visit(`/requests/${id}/edit`).then(() => fileRequest(values)),
    resolveConflict: (name, keep) =>
      tab.dispatch(draftActions.conflictResolved({ key: openForm(tab).key, name, keep })),
    listRequests: async (view = 'mine') =>
      (
        await tab.request(
          'listing requests',
          requestListApi.endpoints.listRequests.initiate({ view }, FRESH),
        )
      ).items,
    decide: ({ id, version }, decision, comment) =>
      act('deciding', id, { route: 'decisions', body: { decision, version, comment } }),
    comment: ({ id }, comment) => act('commenting', id, { route: 'comments', body: { comment } }),
    withdraw: ({ id, version }, comment = '') =>
      act('withdrawing', id, { route: 'withdrawal', body: { version, comment } }),
    reassign: ({ id, version }, user, comment = '') =>
      act('reassigning', id, {
        route: 'reassignment',
        body: { version, userId: user.id, comment },
      }),
    async decideMany(requests, decision, comment = '') {
      const items = requests.map(({ id, version }) => ({ id, version }));

      return (
        await tab.request(
          'deciding',
          approvalsApi.endpoints.decideMany.initiate({ decision, comment, items }),
        )
      ).outcomes;
    },
  };
}

/** No form parses the values, so typed ones go as they are, and unchanged ones as they were saved. */
function toTypedRequest(
  { values, base }: Draft,
  saved: RequestDetail | undefined,
): Omit<RequestValues, 'type'> & { title: string } {
  const typed = (base ? changedNames(base.values, values) : Object.keys(values)).map(
    (name) => [name, values[name]] as const,
  );
  const {
    title = '',
    amount,
    currency,
    description,
  } = { ...saved, ...Object.fromEntries(typed) } as RequestValues;
  const fields = typed
    .filter(([name]) => name.startsWith('fields.'))
    .map(([name, value]) => [
      name.slice('fields.'.length),
      Array.isArray(value) ? rowsOf(value).map(({ rowId, ...row }) => row) : value,
    ]);

  return {
    title,
    amount: amount ?? undefined,
    currency,
    description,
    fields: { ...saved?.fields, ...(Object.fromEntries(fields) as FieldValues) },
  };
}
