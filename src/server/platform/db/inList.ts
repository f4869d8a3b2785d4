import { sql, type Expression } from 'kysely';

import { engineOf } from './engine';
import type { Database } from './tables';

/** For `in`, with any number of values. They are bound as one, since parameters are limited. */
export function inList(db: Database, values: string[]): Expression<string> {
  return engineOf(db) === 'sqlite'
    ? sql`(select value from json_each(${JSON.stringify(values)}))`
    : sql`(select unnest(${values}::text[]))`;
}
