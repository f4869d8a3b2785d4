import type { TypeDefinition } from '@contract/requests/requestTypes';
import { insertMany } from '@server/platform/db/insertMany';
import type { Database } from '@server/platform/db/tables';

import type { RequestRow, TypeRevisionRow } from '../tables';
import { membersOf } from './names';

export function toDefinition(row: Pick<TypeRevisionRow, 'definition'>): TypeDefinition {
  return JSON.parse(row.definition) as TypeDefinition;
}

/** Adds a type with its first revision. False if the key is taken. */
export async function insertType(db: Database, definition: TypeDefinition): Promise<boolean> {
  const inserted = await db
    .insertInto('requestTypes')
    .values({ key: definition.key, revision: 1, archivedAt: null })
    .onConflict((conflict) => conflict.doNothing())
    .returning('key')
    .executeTakeFirst();

  if (inserted) {
    await insertRevision(db, definition, 1);
  }

  return inserted !== undefined;
}

export async function insertRevision(
  db: Database,
  definition: TypeDefinition,
  revision: number,
): Promise<void> {
  await db
    .insertInto('typeRevisions')
    .values({ type: definition.key, revision, definition: JSON.stringify(definition) })
    .execute();

  const { key: type, readers } = definition;
  const isApprovedOnly = Number(readers?.isApprovedOnly ?? false);

  await db.deleteFrom('typeReaders').where('type', '=', type).execute();
  await insertMany(
    db,
    'typeReaders',
    membersOf(readers).map((member) => ({ member, type, isApprovedOnly })),
  );
}

/** The type as it was when the request was filed. */
export async function readDefinition(
  db: Database,
  { type, typeRevision }: Pick<RequestRow, 'type' | 'typeRevision'>,
): Promise<TypeDefinition> {
  const row = await db
    .selectFrom('typeRevisions')
    .select('definition')
    .where('type', '=', type)
    .where('revision', '=', typeRevision)
    .executeTakeFirstOrThrow();

  return toDefinition(row);
}

/** Every revision of one type or of all, each type's latest first. */
export async function listRevisions(db: Database, key?: string): Promise<TypeDefinition[]> {
  const all = db
    .selectFrom('typeRevisions')
    .selectAll()
    .orderBy('type')
    .orderBy('revision', 'desc');
  const rows = await (key === undefined ? all : all.where('type', '=', key)).execute();

  return rows.map(toDefinition);
}
