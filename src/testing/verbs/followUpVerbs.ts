import { accountApi } from '@client/features/account/api';
import { selectHasDraft } from '@client/features/drafts';
import { requestsApi } from '@client/features/requests/api';
import { actionForm, responseForm } from '@client/features/requests/detail/forms';
import { inboxApi } from '@client/features/requests/inbox/api';
import { viewForm, viewsApi } from '@client/features/requests/list/ViewsDialog';
import { forecastApi } from '@client/features/requests/types/form/ForecastNotice';
import type { InboxItem, MailChoice } from '@contract/notifications/inbox';
import type { Forecast } from '@contract/requests/forecast';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestView } from '@contract/requests/requests';
import type { SavedView } from '@contract/requests/savedViews';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { readTypes } from '../browser/requestTypes';
import { submit } from '../browser/submitForm';
import { openForm, type RequestValues } from './requestForm';
import { file, FRESH, getRequest, type RequestVersion, subjectOf } from './requestVerbs';

export interface FollowUpVerbs extends ReturnType<typeof followUpVerbs> {}

export function followUpVerbs(tab: HeadlessTab) {
  return {
    /** Who would sign these values, and which requests they may repeat. */
    forecast: (values: RequestValues): Promise<Forecast> =>
      tab.request(
        'forecasting',
        forecastApi.endpoints.forecastRequest.initiate(
          { type: 'purchase-order', ...values },
          FRESH,
        ),
      ),
    /** Files a copy, with these changes. */
    async copyRequest(request: { id: string }, changes?: RequestValues): Promise<RequestDetail> {
      const original = await getRequest(tab, request);
      const { type, title, amount, currency, description, fields } = original;

      await readTypes(tab);

      // What the flow has typed or attached for a new request goes with the copy.
      return selectHasDraft(tab.state, openForm(tab, changes?.type ?? type).key)
        ? file(tab, {
            type,
            title,
            amount: amount ?? undefined,
            currency,
            description,
            ...changes,
            fields: { ...fields, ...changes?.fields },
          })
        : file(tab, { type, ...changes }, original);
    },
    mention: (
      request: { id: string },
      comment: string,
      users: { id: string }[],
      options?: { share?: boolean },
    ): Promise<RequestDetail> =>
      submit(tab, 'commenting', responseForm(subjectOf(request)), {
        comment,
        mentionIds: users.map(({ id }) => id),
        ...options,
      }),
    cancelRequest: (request: RequestVersion, comment: string): Promise<RequestDetail> =>
      submit(tab, 'cancelling', actionForm('cancellation', subjectOf(request)), { comment }),
    addSigner: (
      request: RequestVersion,
      user: { id: string },
      comment?: string,
    ): Promise<RequestDetail> =>
      submit(tab, 'adding an approver', actionForm('signers', subjectOf(request)), {
        userId: user.id,
        comment,
      }),
    watch: ({ id }: { id: string }, isWatching: boolean = true): Promise<RequestDetail> =>
      tab.request('watching', requestsApi.endpoints.watchRequest.initiate({ id, isWatching })),

    /** The first page of the inbox. */
    listNotifications: async (): Promise<InboxItem[]> =>
      (
        await tab.request(
          'listing notifications',
          inboxApi.endpoints.listNotifications.initiate({}, FRESH),
        )
      ).items,

    /** Those about one request, or all. */
    markNotificationsRead: async (request?: { id: string }): Promise<void> =>
      void (await tab.request(
        'marking as read',
        inboxApi.endpoints.markRead.initiate({ requestId: request?.id }),
      )),
    chooseMail: async (choice: MailChoice): Promise<void> =>
      void (await tab.request('choosing mail', accountApi.endpoints.chooseMail.initiate(choice))),
    saveView: (
      name: string,
      list: RequestView,
      filters: Record<string, string>,
    ): Promise<SavedView> =>
      submit(tab, 'saving the view', viewForm(list, new URLSearchParams(filters).toString()), {
        name,
      }),
    deleteView: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('deleting the view', viewsApi.endpoints.deleteView.initiate(id))),
  };
}
