import * as z from 'zod/mini';

import { checkResultsSchema } from '@contract/admin/checks';
import { jobPageSchema } from '@contract/admin/jobs';
import { listQuerySchema } from '@contract/http/listInputs';
import { languages } from '@locales/languages';
import type { Context } from '@server/platform/context';
import { runChecks } from '@server/platform/doctor/Check';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';

import { listJobs, retryQueuedJob } from './jobs';

export function statusRoutes(app: App, context: Context): void {
  const config = { access: 'settings.manage' } as const;

  app.get(
    '/api/checks',
    {
      config,
      schema: {
        summary: 'Try the database, storage, mail and providers',
        querystring: z.object({ language: z.optional(z.enum(languages)) }),
        response: { 200: checkResultsSchema },
      },
    },
    async ({ query }) => {
      const checks = context.modules.toReversed().flatMap((module) => module.checks ?? []);

      return {
        items: await runChecks(
          checks,
          { ...context, openDatabase: async () => context.db },
          query.language,
        ),
      };
    },
  );

  app.get(
    '/api/jobs',
    {
      config,
      schema: {
        summary: 'List the background jobs that are waiting or have failed',
        querystring: listQuerySchema,
        response: { 200: jobPageSchema },
      },
    },
    (request) => listJobs(context, request.query),
  );

  app.post(
    '/api/jobs/:id/retry',
    {
      config,
      schema: { summary: 'Run a job now', params: idParamsSchema, response: { 204: z.null() } },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => retryQueuedJob(tx, request.params.id));

      return reply.code(204).send(null);
    },
  );
}
