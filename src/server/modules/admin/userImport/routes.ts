import { createHash } from 'node:crypto';

import * as z from 'zod/mini';

import { importEncodings, importReportSchema, type ImportError } from '@contract/admin/userImport';
import { limits } from '@contract/limits';
import type { Context } from '@server/app/openContext';
import { sessionOf } from '@server/modules/auth/guard';
import { invalidInput, type HttpError } from '@server/platform/errors/HttpError';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { findExisting, importUsers, rolesFor } from './importUsers';
import { readUsers } from './readUsers';

const MOST_PROBLEMS_NAMED = 100;

const querySchema = z.object({
  dryRun: z._default(z.stringbool(), false),
  encoding: z.optional(z.enum(importEncodings)),
});

export async function userImportRoutes(app: App, context: Context): Promise<void> {
  // A scope of its own, which takes any media type: systems disagree on that of a CSV file.
  await app.register(async (scope: App) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) =>
      done(null, bytes),
    );

    scope.post(
      '/api/users/import',
      {
        bodyLimit: limits.importBytes,
        config: { access: 'users.manage', streamedBody: z.file() },
        schema: {
          summary: 'Invite the users in a CSV or xlsx file, all or none',
          consumes: [
            'text/csv',
            'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
          ],
          querystring: querySchema,
          response: { 200: importReportSchema },
        },
      },
      async (request) => {
        const { dryRun, encoding } = request.query;
        const bytes = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
        const roles = await rolesFor(context.db, sessionOf(request).user);
        const { users, problems } = await readUsers(bytes, roles, encoding);

        if (dryRun) {
          return { users, problems, existing: await findExisting(context.db, users) };
        }

        if (problems.length > 0) {
          throw refusal(problems);
        }

        const digest = createHash('sha256').update(bytes).digest('hex');

        return withCallerTransaction(
          context,
          request,
          (change) => importUsers(change, users),
          digest,
        );
      },
    );
  });
}

function refusal(problems: ImportError[]): HttpError {
  return invalidInput(
    problems
      .slice(0, MOST_PROBLEMS_NAMED)
      .map(({ line, message }) => ({ field: `line.${line}`, code: 'invalid', message })),
  );
}
