import { sql } from 'kysely';

import type { Database, Tables } from '../db/tables';
import type { SecretBox } from './SecretBox';

/** A column of values from `SecretBox.seal` that last longer than a few days. */
export type SealedColumn = {
  [Table in keyof Tables]: {
    table: Table;
    column: keyof Tables[Table] & string;
    /** The table's primary key, from which `aadOf` makes a row's `aad`. */
    idColumn: keyof Tables[Table] & string;
    aadOf: (id: string) => string;
  };
}[keyof Tables];

export interface ResealCounts {
  resealed: number;
  unreadable: number;
}

/** Encrypts under `current` each value that only `former` opens. */
export async function resealColumns(
  db: Database,
  columns: SealedColumn[],
  current: SecretBox,
  former: SecretBox,
): Promise<ResealCounts> {
  const counts = { resealed: 0, unreadable: 0 };

  for (const { table, column, idColumn, aadOf } of columns) {
    const [from, value, key] = [sql.table(table), sql.ref(column), sql.ref(idColumn)];
    const { rows } = await sql<{ id: string; sealed: string }>`
      select ${key} as id, ${value} as sealed from ${from} where ${value} is not null
    `.execute(db);

    for (const { id, sealed } of rows) {
      if (current.tryOpen(sealed, aadOf(id)) !== undefined) {
        continue;
      }

      const secret = former.tryOpen(sealed, aadOf(id));

      if (secret === undefined) {
        counts.unreadable += 1;
      } else {
        const resealed = current.seal(secret, aadOf(id));

        await sql`update ${from} set ${value} = ${resealed} where ${key} = ${id}`.execute(db);
        counts.resealed += 1;
      }
    }
  }

  return counts;
}
