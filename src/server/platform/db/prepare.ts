import { type Compilable, type CompiledQuery, type Expression, sql } from 'kysely';

import { type Engine, engineOf } from './engine';
import type { Database } from './tables';

class Placeholder<Values> {
  constructor(readonly name: keyof Values) {}
}

/** A placeholder for a value that is bound on each run. */
export type PlaceholderFor<Values> = <Name extends keyof Values>(
  name: Name,
) => Expression<Values[Name]>;

export type Prepared<Row, Values = void> = (db: Database, values: Values) => Promise<Row[]>;

/**
 * Builds and compiles a query on its first run only. Compiling takes longer than SQLite takes to
 * run it, which matters for the few queries that nearly every call makes.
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
