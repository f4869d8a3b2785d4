import { sql, type Expression, type SqlBool } from 'kysely';
import type { Database } from './tables';
import { engineOf } from './engine';

/** `column in (…)` for any number of texts. They are bound as one parameter. */
export function isOneOf(db: Database, column: string, values: readonly string[]): Expression<SqlBool> {
const json = JSON.stringify(values);

return engineOf(db) === 'sqlite'
? sql`${sql.ref(column)} in (select value from json_each(${json}))`
: sql`${sql.ref(column)} = any(array(select json_array_elements_text(${json}::text::json)))`;
}
