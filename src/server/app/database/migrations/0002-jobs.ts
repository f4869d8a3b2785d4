import { type Kysely, sql } from 'kysely';

import { engineOf } from '../engine';

/** Replaces the mail outbox by the job queue. Each mail keeps its id, which its encryption names. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('jobs')
    .addColumn('id', 'text', (column) => column.primaryKey().notNull())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('attempts', 'integer', (column) => column.notNull())
    .addColumn('due_at', 'bigint')
    .addColumn('claimed_until', 'bigint', (column) => column.notNull())
    .addColumn('last_error', 'text')
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .addColumn('search_text', 'text', (column) => column.notNull())
    .addColumn('payload', 'text', (column) => column.notNull())
    .execute();

  await db.schema.createIndex('jobs_due_at_id').on('jobs').columns(['due_at', 'id']).execute();

  const jsonObject = sql.raw(engineOf(db) === 'sqlite' ? 'json_object' : 'json_build_object');

  await sql`
    insert into jobs
      (id, name, attempts, due_at, claimed_until, last_error, created_at, search_text, payload)
    select id, 'mail.send', attempts, due_at, claimed_until, last_error, created_at, search_text,
      cast(${jsonObject}(
        'recipient', recipient, 'subject', subject, 'language', language, 'sealedEmail', letter
      ) as text)
    from outbox
  `.execute(db);

  await db.schema.dropTable('outbox').execute();
}
