import { peopleQuerySchema } from '@contract/inputs/people';
import { pageSchema } from '@contract/lists';
import { personSchema } from '@contract/people';

import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema } from '../http/idParams';
import { notFound } from '../problems/ProblemError';
import { findPeople, listPeople } from './people';

export function peopleRoutes(app: App, context: Context): void {
  app.get(
    '/api/people',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List active colleagues by name',
        querystring: peopleQuerySchema,
        response: { 200: pageSchema(personSchema) },
      },
    },
    (request) => listPeople(context.db, request.query),
  );

  app.get(
    '/api/people/:id',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: "Read a colleague's name",
        params: idParamsSchema,
        response: { 200: personSchema },
      },
    },
    async (request) => {
      const [person] = await findPeople(context.db, [request.params.id]);

      if (!person) {
        throw notFound();
      }

      return person;
    },
  );
}
