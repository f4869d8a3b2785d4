import type { Kysely } from 'kysely';

/** Adds the free numbers that filings take. Each series fills them from its counter when first used. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('free_numbers')
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('number', 'integer', (column) => column.notNull())
    .addPrimaryKeyConstraint('free_numbers_key', ['name', 'number'])
    .execute();
}
