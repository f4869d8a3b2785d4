import type { User } from '@contract/auth/session';
import type { RequestType, RequestTypeList } from '@contract/requests/requestTypes';
import { findPeople, readGroupIds } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';

import { builtInTypes } from './builtInTypes';
import { isIn, listNames, mayFile } from './names';
import { toDefinition } from './revisions';

/** The built-in types first, and the others by name. */
export async function listTypes(db: Database): Promise<RequestType[]> {
  const types = await readLatest(db);

  return types.sort(
    (one, other) =>
      rankOf(one) - rankOf(other) || one.definition.name.localeCompare(other.definition.name, 'en'),
  );
}

export async function listTypesFor(db: Database, user: User): Promise<RequestTypeList> {
  const items = await listTypes(db);
  const groupIds = await readGroupIds(db, user.id);
  const barredTypes = items.flatMap(({ definition }) =>
    mayFile(definition, user, groupIds) ? [] : definition.key,
  );

  const isReader = items.some(({ definition }) => isIn(definition.readers, user, groupIds));

  return { items, caller: { groupIds, barredTypes, isReader } };
}

export async function findType(db: Database, key: string): Promise<RequestType | undefined> {
  const [type] = await readLatest(db, key);

  return type;
}

export async function readType(db: Database, key: string): Promise<RequestType> {
  const type = await findType(db, key);

  if (!type) {
    throw notFound();
  }

  return type;
}

function rankOf({ definition }: RequestType): number {
  const index = builtInTypes.findIndex(({ key }) => key === definition.key);

  return index === -1 ? builtInTypes.length : index;
}

async function readLatest(db: Database, key?: string): Promise<RequestType[]> {
  const all = db
    .selectFrom('requestTypes')
    .innerJoin('typeRevisions', 'typeRevisions.type', 'requestTypes.key')
    .whereRef('typeRevisions.revision', '=', 'requestTypes.revision')
    .select(['definition', 'requestTypes.revision', 'archivedAt']);
  const rows = await (key === undefined ? all : all.where('key', '=', key)).execute();

  return Promise.all(
    rows.map(async (row) => {
      const definition = toDefinition(row);
      const namedIds = listNames(definition).flatMap(({ kind, ids, decides }) =>
        kind === 'user' && decides ? ids : [],
      );

      return {
        definition,
        revision: row.revision,
        isArchived: row.archivedAt !== null,
        people: await findPeople(db, namedIds),
      };
    }),
  );
}
