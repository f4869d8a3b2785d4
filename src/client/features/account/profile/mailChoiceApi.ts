import { serverApi } from '@client/api/serverApi';
import {
  type MailChoice,
  type MailPreference,
  mailPreferenceSchema,
} from '@contract/notifications/inbox';

const call = { path: '/api/account/mail', schema: mailPreferenceSchema };

export const mailChoiceApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readMailChoice: build.query<MailPreference, void>({
      query: () => call,
      providesTags: ['Account'],
    }),
    chooseMail: build.mutation<MailPreference, MailChoice>({
      query: (mail) => ({ ...call, method: 'PUT', body: { mail }, event: 'account/mailChosen' }),
      invalidatesTags: ['Account'],
    }),
  }),
});

export const { useReadMailChoiceQuery, useChooseMailMutation } = mailChoiceApi;
