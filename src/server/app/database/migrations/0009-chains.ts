import { sql, type Kysely } from 'kysely';

/** Adds signature chains. A job seals the stored requests, so that a large site starts at once. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('signing_keys')
    .addColumn('fingerprint', 'text', (column) => column.primaryKey())
    .addColumn('public_key', 'text', (column) => column.notNull())
    .addColumn('private_key', 'text')
    .addColumn('endorsed_by', 'text')
    .addColumn('endorsement', 'text')
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .execute();

  await db.schema
    .createTable('chain_entries')
    .addColumn('request_id', 'text', (column) => column.notNull().references('requests.id'))
    .addColumn('position', 'integer', (column) => column.notNull())
    .addColumn('round', 'integer')
    .addColumn('hash', 'text', (column) => column.notNull())
    .addColumn('signature', 'text', (column) => column.notNull())
    .addColumn('entry', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('chain_entries_primary', ['request_id', 'position'])
    .execute();

  await db.schema
    .alterTable('request_events')
    .addColumn('is_signed', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();

  await sql`
    insert into jobs (id, name, attempts, due_at, claimed_until, created_at, search_text, payload)
    select 'requests.seal', 'requests.seal', 0, 0, 0, ${sql.lit(Date.now())}, '', 'null'
    where exists (select 1 from requests)
  `.execute(db);
}
