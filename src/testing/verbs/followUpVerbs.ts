import { mailChoiceApi } from '@client/features/account/profile/mailChoiceApi';
import { requestsApi } from '@client/features/requests/detail/api';
import { inboxApi } from '@client/features/requests/inbox/api';
import { viewForm, viewsApi } from '@client/features/requests/list/views';
import { forecastApi } from '@client/features/requests/types/form/forecastApi';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';
import type { FollowUpVerbs } from '../types/verbs';
import { FRESH, requestVerbs } from './requestVerbs';

export function followUpVerbs(tab: HeadlessTab): FollowUpVerbs {
  const { actOnRequest, watchRequest } = requestsApi.endpoints;
  const { getRequest, fileRequest } = requestVerbs(tab);

  return {
    forecast: (values) =>
      tab.request(
        'forecasting',
        forecastApi.endpoints.forecastRequest.initiate(
          { type: 'purchase-order', ...values },
          FRESH,
        ),
      ),
    addSigner: ({ id, version }, user, comment) =>
      tab.request(
        'adding a signer',
        actOnRequest.initiate({
          id,
          route: 'signers',
          body: { version, userId: user.id, comment },
        }),
      ),
    cancelRequest: ({ id, version }, comment) =>
      tab.request(
        'cancelling',
        actOnRequest.initiate({ id, route: 'cancellation', body: { version, comment } }),
      ),
    async copyRequest(request, changes) {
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
    mention: ({ id }, comment, users, options) =>
      tab.request(
        'commenting',
        actOnRequest.initiate({
          id,
          route: 'comments',
          body: { comment, mentionIds: users.map((user) => user.id), ...options },
        }),
      ),
    watch: ({ id }, isWatching = true) =>
      tab.request('watching', watchRequest.initiate({ id, isWatching })),
    listNotifications: async () =>
      (
        await tab.request(
          'listing notifications',
          inboxApi.endpoints.listNotifications.initiate({}, FRESH),
        )
      ).items,
    markNotificationsRead: async (request) =>
      void (await tab.request(
        'marking as read',
        inboxApi.endpoints.markRead.initiate({ requestId: request?.id }),
      )),
    chooseMail: async (choice) =>
      void (await tab.request(
        'choosing mail',
        mailChoiceApi.endpoints.chooseMail.initiate(choice),
      )),
    saveView: (name, list, filters) =>
      submit(tab, 'saving the view', viewForm(list, new URLSearchParams(filters).toString()), {
        name,
      }),
    deleteView: async ({ id }) =>
      void (await tab.request('deleting the view', viewsApi.endpoints.deleteView.initiate(id))),
  };
}
