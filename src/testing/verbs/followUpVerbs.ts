import { mailChoiceApi } from '@client/features/account/profile/mailChoiceApi';
import { requestsApi } from '@client/features/requests/detail/api';
import { inboxApi } from '@client/features/requests/inbox/api';
import { viewForm, viewsApi } from '@client/features/requests/list/views';
import { forecastApi } from '@client/features/requests/types/form/forecastApi';
import type { InboxItem, MailChoice } from '@contract/notifications/inbox';
import type { Forecast } from '@contract/requests/forecast';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestView } from '@contract/requests/requests';
import type { SavedView } from '@contract/requests/savedViews';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';
import { FRESH, requestVerbs, type RequestValues, type RequestVersion } from './requestVerbs';

export interface FollowUpVerbs extends ReturnType<typeof followUpVerbs> {}

export function followUpVerbs(tab: HeadlessTab) {
  const { actOnRequest, watchRequest } = requestsApi.endpoints;
  const { getRequest, fileRequest } = requestVerbs(tab);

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
    addSigner: (
      { id, version }: RequestVersion,
      user: { id: string },
      comment?: string,
    ): Promise<RequestDetail> =>
      tab.request(
        'adding a signer',
        actOnRequest.initiate({
          id,
          route: 'signers',
          body: { version, userId: user.id, comment },
        }),
      ),
    cancelRequest: ({ id, version }: RequestVersion, comment: string): Promise<RequestDetail> =>
      tab.request(
        'cancelling',
        actOnRequest.initiate({ id, route: 'cancellation', body: { version, comment } }),
      ),

    /** Files a copy, with these changes. */
    async copyRequest(request: { id: string }, changes?: RequestValues): Promise<RequestDetail> {
      const { type, title, amount, currency, description, fields } = await getRequest(request);

      return fileRequest({
        type,
        title,
        currency,
        description,
        ...(amount && { amount }),
        ...changes,
        fields: { ...fields, ...changes?.fields },
      });
    },
    mention: (
      { id }: { id: string },
      comment: string,
      users: { id: string }[],
      options?: { share?: boolean },
    ): Promise<RequestDetail> =>
      tab.request(
        'commenting',
        actOnRequest.initiate({
          id,
          route: 'comments',
          body: { comment, mentionIds: users.map((user) => user.id), ...options },
        }),
      ),
    watch: ({ id }: { id: string }, isWatching: boolean = true): Promise<RequestDetail> =>
      tab.request('watching', watchRequest.initiate({ id, isWatching })),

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
      void (await tab.request(
        'choosing mail',
        mailChoiceApi.endpoints.chooseMail.initiate(choice),
      )),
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
