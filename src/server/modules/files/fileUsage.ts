import type { User } from '@contract/auth/session';
import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';

/** Lets another module declare its references to files, such as a request's attachments. */
export interface FileUsage {
  /** Those of the files that it uses. They cannot be deleted. */
  findUsedIds: (db: Database, fileIds: string[]) => Promise<string[]>;
  /** The name under which it lets this user read someone else's file, if it does. */
  findSharedName: (db: Database, user: User, fileId: string) => Promise<string | undefined>;
}

declare module '@server/platform/module' {
  interface Module {
    fileUsage?: FileUsage;
  }
}

export type FileScope = Pick<Context, 'db' | 'modules'>;

export async function findUsedIds({ db, modules }: FileScope, ids: string[]): Promise<Set<string>> {
  if (ids.length === 0) {
    return new Set();
  }

  const used = await Promise.all(
    modules.map(({ fileUsage }) => fileUsage?.findUsedIds(db, ids) ?? []),
  );

  return new Set(used.flat());
}

export async function findSharedName(
  { db, modules }: FileScope,
  user: User,
  id: string,
): Promise<string | undefined> {
  const names = await Promise.all(
    modules.map(({ fileUsage }) => fileUsage?.findSharedName(db, user, id)),
  );

  return names.find((name) => name !== undefined);
}
