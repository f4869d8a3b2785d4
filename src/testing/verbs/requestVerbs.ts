import { draftActions } from '@client/features/drafts';
import { requestsApi } from '@client/features/requests/api';
import { bulkForm } from '@client/features/requests/approvals/BulkDialog';
import { decisionMade, type Subject } from '@client/features/requests/decisions/decisionSaga';
import { actionForm, responseForm } from '@client/features/requests/detail/forms';
import { requestListApi } from '@client/features/requests/list/api';
import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestSummary, RequestView } from '@contract/requests/requests';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';
import { fillIn, openForm, type RequestValues, submitRequest, whenOpen } from './requestForm';

export interface RequestVersion {
  id: string;
  version: number;
}

export const FRESH = { subscribe: false, forceRefetch: true };

/** A flow may give no more than the id. The number and the title only name drafts and errors. */
export const subjectOf = (request: { id: string }): Subject => ({
  number: 0,
  title: '',
  version: 0,
  ...request,
});

export function getRequest(tab: HeadlessTab, { id }: { id: string }): Promise<RequestDetail> {
  return tab.request('reading the request', requestsApi.endpoints.getRequest.initiate(id, FRESH));
}

export async function file(
  tab: HeadlessTab,
  values: RequestValues = {},
  original?: RequestDetail,
): Promise<RequestDetail> {
  const id = await whenOpen(tab, () => {
    fillIn(tab, values, original);

    return submitRequest(tab, values, original);
  });

  return getRequest(tab, { id });
}

export interface RequestVerbs extends ReturnType<typeof requestVerbs> {}

export function requestVerbs(tab: HeadlessTab) {
  return {
    getRequest: (request: { id: string }): Promise<RequestDetail> => getRequest(tab, request),

    /** Fills in that form, and submits it along with any values that it already has. */
    fileRequest: (values?: RequestValues): Promise<RequestDetail> => file(tab, values),

    /** Types into the form of a new request, or into the edit page if that is open. */
    fillIn: (values: RequestValues): void =>
      // If the edit page does not open, the next verb says so.
      void Promise.resolve(whenOpen(tab, () => fillIn(tab, values))).catch(() => undefined),

    /** Opens the request's edit page, and resubmits it with these changes. */
    resubmit: ({ id }: { id: string }, values?: RequestValues): Promise<RequestDetail> =>
      tab.visit(`/requests/${id}/edit`).then(() => file(tab, values)),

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
    decide(
      given: RequestVersion,
      decision: 'approve' | 'reject' | 'return',
      comment?: string,
    ): Promise<RequestDetail> {
      const request = subjectOf(given);
      const form = responseForm(request);

      // The page wants a comment with a return. The API does not, and released flows leave it out.
      if (decision === 'return' && comment === undefined) {
        form.submit = (_values, { key }) => decisionMade({ key, request, decision });
      }

      return submit(tab, 'deciding', form, { comment }, decision);
    },
    decideMany: async (
      requests: RequestVersion[],
      decision: 'approve' | 'reject',
      comment?: string,
    ): Promise<BulkOutcome[]> =>
      (await submit(tab, 'deciding', bulkForm(decision, requests), { comment })).outcomes,
    comment: (request: { id: string }, comment: string): Promise<RequestDetail> =>
      submit(tab, 'commenting', responseForm(subjectOf(request)), { comment }),
    withdraw: (request: RequestVersion, comment?: string): Promise<RequestDetail> =>
      submit(tab, 'withdrawing', actionForm('withdrawal', subjectOf(request)), { comment }),
    reassign: (
      request: RequestVersion,
      user: { id: string },
      comment?: string,
    ): Promise<RequestDetail> =>
      submit(tab, 'reassigning', actionForm('reassignment', subjectOf(request)), {
        userId: user.id,
        comment,
      }),
  };
}
