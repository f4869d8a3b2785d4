import { type Kysely, sql } from 'kysely';

/** Adds passkeys, and what a confirmation needs to replace a session's token. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('passkeys')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('user_id', 'text', (column) => column.notNull().references('users.id'))
    .addColumn('credential_id', 'text', (column) => column.notNull().unique())
    .addColumn('rp_id', 'text', (column) => column.notNull())
    .addColumn('public_key', 'text', (column) => column.notNull())
    .addColumn('counter', 'bigint', (column) => column.notNull())
    .addColumn('transports', 'text', (column) => column.notNull())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .addColumn('used_at', 'bigint')
    .execute();
  await db.schema.createIndex('passkeys_user_id').on('passkeys').column('user_id').execute();

  await db.schema
    .createTable('used_challenges')
    .addColumn('challenge_hash', 'text', (column) => column.primaryKey())
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();

  await db.schema
    .alterTable('sessions')
    .addColumn('remember', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  // Only "remember me" gave a session exactly 30 days.
  await sql`update sessions set remember = 1 where ends_at - created_at = 2592000000`.execute(db);
  await db.schema.alterTable('sessions').addColumn('former_token_hash', 'text').execute();
  await db.schema
    .createIndex('sessions_former_token_hash')
    .on('sessions')
    .column('former_token_hash')
    .execute();

  // This site's scripts may confirm with a password alone, so they can until an admin says no.
  await sql`
    insert into site_values (name, value)
    select 'confirmsByPasswordAlone', 'true'
    where exists (select 1 from second_factors where enabled_at is not null)
  `.execute(db);
}
