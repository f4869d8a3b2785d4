import { serverApi } from '@client/api/serverApi';
import { pageSchema, type Page } from '@contract/http/lists';
import { personSchema, type Person } from '@contract/users/people';

const personPageSchema = pageSchema(personSchema);

export const peopleApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    findPeople: build.query<Page<Person>, { q: string; canDecide?: boolean }>({
      query: ({ q, canDecide }) => ({
        path: '/api/people',
        query: { q, canDecide: canDecide ? 'true' : undefined },
        schema: personPageSchema,
        background: true,
        isActivity: true,
      }),
    }),

    getPerson: build.query<Person, string>({
      query: (id) => ({
        path: `/api/people/${encodeURIComponent(id)}`,
        schema: personSchema,
        background: true,
      }),
    }),
  }),
});

export const { useFindPeopleQuery, useGetPersonQuery } = peopleApi;
