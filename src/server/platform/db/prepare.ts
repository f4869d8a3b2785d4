import { type Compilable, type CompiledQuery, type Expression, sql } from 'kysely';

import { type Engine, engineOf } from './engine';
import type { Database } from './tables';

class Placeholder<Values> {
  constructor(readonly name: keyof Values) {}
}

/** Stands in a query for a value that each run fills in. */
export type PlaceholderFor<Values> = <Name extends keyof Values>(
  name: Name,
) => Expression<Values[Name]>;

export type Prepared<Row, Values = void> = (db: Database, values: Values) => Promise<Row[]>;

/**
 * Builds and compiles a query on its first run only. That takes longer than SQLite takes to answer,
 * which matters for the few queries that nearly every call makes.
 */
export function prepare<Row, Values = void>(
  build: (db: Database, placeholder: PlaceholderFor<Values>) => Compilable<Row>,
): Prepared<Row, Values> {
  const compiled: Partial<Record<Engine, CompiledQuery<Row>>> = {};
  const placeholder: PlaceholderFor<Values> = (name) =>
    sql.val(new Placeholder<Values>(name)).$castTo();

  return async (db, values) => {
    const query = (compiled[engineOf(db)] ??= build(db, placeholder).compile());

    const parameters = query.parameters.map((parameter) =>
      parameter instanceof Placeholder ? values[parameter.name as keyof Values] : parameter,
    );

    return (await db.executeQuery<Row>({ ...query, parameters })).rows;
  };
}
