import * as z from 'zod/mini';

import type * as Public from './declaration';
import { extensionError } from './Extension';

/** For each public event, whether its subscribers may refuse. */
export const mayRefuse: Record<keyof Public.Events, boolean> = {
  'request.filing': true,
  'request.deciding': true,
  'request.filed': false,
  'request.resubmitted': false,
  'request.signed': false,
  'request.stepApproved': false,
  'request.approved': false,
  'request.rejected': false,
  'request.returned': false,
  'request.withdrawn': false,
  'request.cancelled': false,
  'request.commented': false,
  'group.deleting': false,
};

const callable = z.custom((value) => typeof value === 'function');
const count = z.optional(z.number().check(z.positive()));

/** Strict, so that a misspelt or private key stops the start and is not ignored. */
const declarationSchema = z.strictObject({
  permissions: z.optional(
    z.record(
      z.string().check(z.regex(/^[a-z][a-z\d-]*\.[a-z][a-z\d.-]*$/i)),
      z.array(z.enum(['approver', 'requester'])),
    ),
  ),
  migrations: z.optional(z.record(z.string(), z.object({ up: callable }))),
  routes: z.optional(z.array(callable)),
  jobs: z.optional(
    z.array(
      z.strictObject({
        name: z.string(),
        run: callable,
        everyMs: count,
        concurrency: count,
        maxAttempts: count,
      }),
    ),
  ),
  subscribers: z.optional(z.partialRecord(z.enum(Object.keys(mayRefuse)), callable)),
});

export function checkDeclaration(name: string, exported: unknown): Public.Module {
  const [issue] = declarationSchema.safeParse(exported).error?.issues ?? [];

  if (!issue) {
    return exported as Public.Module;
  }

  const path = [
    ...issue.path,
    ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : []),
  ];

  throw extensionError(
    name,
    path.length > 0
      ? `declares ${path.join('.')} in a way that the extension API does not have`
      : 'has no module as the default export of its server code',
  );
}
