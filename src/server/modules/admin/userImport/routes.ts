import { createHash } from 'node:crypto';

import * as z from 'zod/mini';

import { importEncodings, type ImportError, importReportSchema } from '@contract/admin/userImport';
import { limits } from '@contract/limits';
import type { Context } from '@server/platform/context';
import { type HttpError, invalidInput } from '@server/platform/errors/HttpError';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { findExisting, importUsers, rolesFor } from './importUsers';
import { readUsers } from './readUsers';

const MAX_REPORTED_ERRORS = 100;

const querySchema = z.object({
  dryRun: z._default(z.stringbool(), false),
  encoding: z.optional(z.enum(importEncodings)),
});

export async function userImportRoutes(app: App, context: Context): Promise<void> {
  // A separate scope that accepts any media type, because systems disagree on the one for CSV.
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
        const roles = await rolesFor(context.db, actorOf(request));
        const { users, problems } = await readUsers(bytes, roles, encoding);

        if (dryRun) {
          return { users, problems, existing: await findExisting(context.db, users) };
        }

        if (problems.length > 0) {
          throw toHttpError(problems);
        }

        const digest = createHash('sha256').update(bytes).digest('hex');

        return withCallerTransaction(context, request, (tx) => importUsers(tx, users), {
          input: digest,
        });
      },
    );
  });
}

function toHttpError(problems: ImportError[]): HttpError {
  return invalidInput(
    problems
      .slice(0, MAX_REPORTED_ERRORS)
      .map(({ line, message }) => ({ field: `line.${line}`, code: 'invalid', message })),
  );
}
