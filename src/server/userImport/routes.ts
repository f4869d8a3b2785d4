import { createHash } from 'node:crypto';

import * as z from 'zod/mini';

import { limits } from '@contract/limits';
import { importEncodings, importReportSchema, type ImportProblem } from '@contract/userImport';

import { sessionOf } from '../access/guard';
import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { invalidInput, type ProblemError } from '../problems/ProblemError';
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

        return commitChange(context, request, (change) => importUsers(change, users), digest);
      },
    );
  });
}

function refusal(problems: ImportProblem[]): ProblemError {
  return invalidInput(
    problems
      .slice(0, MOST_PROBLEMS_NAMED)
      .map(({ line, message }) => ({ field: `line.${line}`, code: 'invalid', message })),
  );
}
