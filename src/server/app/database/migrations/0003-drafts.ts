import type { Kysely } from 'kysely';

/** Adds drafts on the server, and the checksum that an upload must end with. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('drafts')
    .addColumn('user_id', 'text', (column) => column.notNull().references('users.id'))
    .addColumn('id', 'text', (column) => column.notNull())
    .addColumn('key', 'text', (column) => column.notNull())
    .addColumn('revision', 'text', (column) => column.notNull())
    .addColumn('saved_at', 'bigint', (column) => column.notNull())
    .addColumn('warned_at', 'bigint')
    .addColumn('filed_as', 'integer')
    .addColumn('history', 'text', (column) => column.notNull())
    .addColumn('content', 'text')
    .addPrimaryKeyConstraint('drafts_key', ['user_id', 'id'])
    .execute();
  await db.schema.createIndex('drafts_saved_at').on('drafts').column('saved_at').execute();

  await db.schema.alterTable('uploads').addColumn('crc32', 'text').execute();
}
