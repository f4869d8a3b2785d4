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
import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { FieldValues } from '@contract/requests/fieldValues';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestSummary, RequestView } from '@contract/requests/requests';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { openForm, whenOpen } from './openForm';

export interface RequestValues {
  /** The default is the type of the open form, else `purchase-order`. */
  type?: string;
  title?: string;
  amount?: string;
  currency?: string;
  description?: string;
  fields?: FieldValues;
}

export interface RequestVersion {
  id: string;
  version: number;
}

export const FRESH = { subscribe: false, forceRefetch: true };

const isFilingEnd = isAnyOf(filingActions.succeeded, filingActions.failed, filingActions.calledOff);

export interface RequestVerbs extends ReturnType<typeof requestVerbs> {}

export function requestVerbs(tab: HeadlessTab) {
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

    /** Fills in that form, and submits it along with any values that it already has. */
    fileRequest,
    // If the edit page does not open, the next verb says so.

    /** Types into the form of a new request, or into the edit page if that is open. */
    fillIn: (values: RequestValues): void =>
      void Promise.resolve(whenOpen(tab, () => type(values))).catch(() => undefined),

    /** Opens the request's edit page, and resubmits it with these changes. */
    resubmit: ({ id }: { id: string }, values?: RequestValues): Promise<RequestDetail> =>
      tab.visit(`/requests/${id}/edit`).then(() => fileRequest(values)),

    /** After a submit has rejected with `conflict`. */
    resolveConflict: (name: string, keep: 'mine' | 'theirs'): void =>
      tab.dispatch(draftActions.conflictResolved({ key: openForm(tab).key, name, keep })),

    /** The first page of a list. The default is `mine`. */
    listRequests: async (view: RequestView = 'mine'): Promise<RequestSummary[]> =>
      (
        await tab.request(
          'listing requests',
          requestListApi.endpoints.listRequests.initiate({ view }, FRESH),
        )
      ).items,
    decide: (
      { id, version }: RequestVersion,
      decision: 'approve' | 'reject' | 'return',
      comment?: string,
    ): Promise<RequestDetail> =>
      act('deciding', id, { route: 'decisions', body: { decision, version, comment } }),
    comment: ({ id }: { id: string }, comment: string): Promise<RequestDetail> =>
      act('commenting', id, { route: 'comments', body: { comment } }),
    withdraw: ({ id, version }: RequestVersion, comment: string = ''): Promise<RequestDetail> =>
      act('withdrawing', id, { route: 'withdrawal', body: { version, comment } }),
    reassign: (
      { id, version }: RequestVersion,
      user: { id: string },
      comment: string = '',
    ): Promise<RequestDetail> =>
      act('reassigning', id, {
        route: 'reassignment',
        body: { version, userId: user.id, comment },
      }),
    async decideMany(
      requests: RequestVersion[],
      decision: 'approve' | 'reject',
      comment: string = '',
    ): Promise<BulkOutcome[]> {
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
