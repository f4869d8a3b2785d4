import { createHash } from 'node:crypto';

import * as z from 'zod/mini';

import {
  type ColumnMapping,
  columnUses,
  importEncodings,
  type ImportError,
  importReportSchema,
} from '@contract/admin/userImport';
import { limits } from '@contract/limits';
import type { Context } from '@server/platform/context';
import { type HttpError, invalidInput } from '@server/platform/errors/HttpError';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { findExisting, readDirectory } from './findAccounts';
import { importUsers } from './importUsers';
import { readUsers } from './readUsers';

const MAX_REPORTED_ERRORS = 100;
const MANY_USERS = 1000;
const MAPPED_COLUMN = `[1-9]\\d{0,3}:(${columnUses.join('|')})`;

const querySchema = z.object({
  dryRun: z._default(z.stringbool(), false),
  encoding: z.optional(z.enum(importEncodings)),
  sheet: z.optional(z.string()),
  /** Such as `1:email,4:unused`. The other columns are detected. */
  columns: z.optional(
    z.string().check(z.regex(new RegExp(`^(${MAPPED_COLUMN}(,${MAPPED_COLUMN})*)?$`))),
  ),
  skipHiddenRows: z._default(z.stringbool(), false),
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
        const { dryRun, columns, ...options } = request.query;
        const bytes = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
        const directory = await readDirectory(context, actorOf(request));
        const reading = await readUsers(bytes, directory, {
          ...options,
          columns: toMapping(columns),
        });
        const { users, problems } = reading;

        if (dryRun) {
          return { ...reading, existing: await findExisting(context.db, users) };
        }

        if (problems.length > 0) {
          throw toHttpError(problems);
        }

        const digest = createHash('sha256').update(bytes).digest('hex');

        const { existing } = await withCallerTransaction(
          context,
          request,
          async (tx) => ({ existing: await importUsers(tx, users) }),
          { input: digest, isLarge: users.length > MANY_USERS },
        );

        return { ...reading, existing };
      },
    );
  });
}

function toMapping(columns = ''): ColumnMapping {
  return Object.fromEntries(
    columns
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(':')),
  ) as ColumnMapping;
}

function toHttpError(problems: ImportError[]): HttpError {
  return invalidInput(
    problems
      .slice(0, MAX_REPORTED_ERRORS)
      .map(({ line, message }) => ({ field: `line.${line}`, code: 'invalid', message })),
  );
}
