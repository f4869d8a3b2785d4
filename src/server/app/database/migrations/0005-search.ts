import { sql, type Kysely } from 'kysely';

import { engineOf } from '../engine';

/** Adds more for a search to find, and queues the jobs that bring stored data up to date. */
export async function up(db: Kysely<unknown>): Promise<void> {
  const isSqlite = engineOf(db) === 'sqlite';

  await db.schema
    .createTable('request_texts')
    .addColumn('id', isSqlite ? 'integer' : 'bigint', (column) => column.primaryKey())
    .addColumn('event_id', 'text')
    .addColumn('search_text', 'text', (column) => column.notNull())
    .execute();

  for (const statement of isSqlite ? sqliteIndex : postgresIndex) {
    await sql.raw(statement).execute(db);
  }

  await queueIfAny(db, 'requests', 'requests.index');
  await queueIfAny(db, 'files', 'files.detectTypes');
}

const sqliteIndex = [
  `create virtual table request_text_search using fts5 (text, content = '', contentless_delete = 1,
   detail = none, tokenize = 'trigram case_sensitive 1')`,
  `create trigger request_text_search_add after insert on request_texts
   begin insert into request_text_search (rowid, text) values (new.id, new.search_text); end`,
  `create trigger request_text_search_remove after delete on request_texts
   begin delete from request_text_search where rowid = old.id; end`,
];

const postgresIndex = [
  `create index request_text_search on request_texts using gin (search_text gin_trgm_ops)
   with (gin_pending_list_limit = 256)`,
];

async function queueIfAny(db: Kysely<unknown>, table: string, job: string): Promise<void> {
  await sql`
    insert into jobs (id, name, attempts, due_at, claimed_until, created_at, search_text, payload)
    select ${sql.lit(job)}, ${sql.lit(job)}, 0, 0, 0, ${sql.lit(Date.now())}, '', 'null'
    where exists (select 1 from ${sql.table(table)})
  `.execute(db);
}
