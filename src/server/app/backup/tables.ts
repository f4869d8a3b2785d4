import type { TableInfo, TableName } from '@server/platform/db/tables';

import { modules } from '../modules';

/** Lower modules come first, so each table follows the tables that it references. */
const declared = modules
  .toReversed()
  .flatMap(({ tables = {} }) => Object.entries(tables) as [TableName, TableInfo][])
  .sort(
    ([, one], [, other]) => Number(one.isRestoredLast ?? 0) - Number(other.isRestoredLast ?? 0),
  );

export const allTables = declared.map(([name]) => name);

/** `schema` is the last migration applied to the database. */
export function tablesOf(schema: string): [TableName, TableInfo][] {
  return declared.filter(
    ([, { createdIn, droppedIn }]) => schema >= createdIn && !(droppedIn && schema >= droppedIn),
  );
}

export function dataTablesOf(schema: string): TableName[] {
  return tablesOf(schema).flatMap(([name, { kind }]) => (kind === 'data' ? name : []));
}
