import { pageSchema } from '@contract/http/lists';
import { personSchema } from '@contract/users/people';
import { peopleQuerySchema } from '@contract/users/peopleInputs';
import type { Context } from '@server/platform/context';
import { notFound } from '@server/platform/errors/HttpError';
import type { App } from '@server/platform/http/App';
import { idParamsSchema } from '@server/platform/http/idParams';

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
