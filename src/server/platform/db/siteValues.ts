import { type Expression, expressionBuilder } from 'kysely';

import { type PlaceholderFor, prepare } from './prepare';
import type { Database, Tables } from './tables';

/** One value of the site-wide key-value store. */
export interface SiteValue {
  read: (db: Database) => Promise<string | undefined>;
  /** To read it as part of another query. */
  subquery: () => Expression<string | null>;
  write: (db: Database, value: string) => Promise<void>;
  remove: (db: Database) => Promise<void>;
  /** Writes only if it still has the value `expected`. */
  replace: (db: Database, expected: string | undefined, value: string) => Promise<boolean>;
}

const select = prepare((db, placeholder: PlaceholderFor<{ name: string }>) =>
  db.selectFrom('siteValues').select('value').where('name', '=', placeholder('name')),
);

/** `name` is stored, so it never changes. */
export function siteValue(name: string): SiteValue {
  return {
    read: async (db) => (await select(db, { name }))[0]?.value,
    subquery: () =>
      expressionBuilder<Tables>()
        .selectFrom('siteValues')
        .select('value')
        .where('name', '=', name)
        .$asScalar(),

    async write(db, value) {
      await db
        .insertInto('siteValues')
        .values({ name, value })
        .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
        .execute();
    },

    async replace(db, expected, value) {
      const written = await db
        .insertInto('siteValues')
        .values({ name, value })
        .onConflict((conflict) =>
          conflict
            .column('name')
            .doUpdateSet({ value })
            .where('siteValues.value', '=', expected ?? ''),
        )
        .returning('name')
        .executeTakeFirst();

      return written !== undefined;
    },

    async remove(db) {
      await db.deleteFrom('siteValues').where('name', '=', name).execute();
    },
  };
}
