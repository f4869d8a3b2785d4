import { type ColumnBuilderCallback, type Kysely, sql } from 'kysely';

import { type Engine, engineOf } from '../engine';

const primary: ColumnBuilderCallback = (column) => column.primaryKey().notNull();
const required: ColumnBuilderCallback = (column) => column.notNull();

function references(target: string): ColumnBuilderCallback {
  return (column) => column.notNull().references(target);
}

export async function up(db: Kysely<unknown>): Promise<void> {
  await createAccountTables(db);
  await createLinkTables(db);
  await createCredentialTables(db);
  await createProviderTables(db);
  await createFileTables(db);
  await createTypeTables(db);
  await createRequestTables(db);
  await createApprovalTables(db);
  await createTotals(db);
  await createBookkeepingTables(db);
  await createOutbox(db);
  await createIndexes(db);
  await makeAuditLogAppendOnly(db);
  await createSearchIndex(db);
}

async function createAccountTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('roles')
    .addColumn('key', 'text', primary)
    .addColumn('name', 'text', required)
    .addColumn('permissions', 'text', required)
    .addColumn('version', 'integer', required)
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema
    .createTable('users')
    .addColumn('id', 'text', primary)
    .addColumn('email', 'text', (column) => column.notNull().unique())
    .addColumn('username', 'text', (column) => column.unique())
    .addColumn('name', 'text', required)
    .addColumn('search_text', 'text', required)
    .addColumn('role', 'text', references('roles.key'))
    .addColumn('password_hash', 'text')
    .addColumn('deactivated_at', 'bigint')
    .addColumn('language', 'text')
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema
    .createTable('sign_in_failures')
    .addColumn('id', 'text', primary)
    .addColumn('account', 'text', required)
    .addColumn('network', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .execute();
}

async function createLinkTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('links')
    .addColumn('token_hash', 'text', primary)
    .addColumn('purpose', 'text', required)
    .addColumn('user_id', 'text', (column) => column.references('users.id'))
    .addColumn('email', 'text', required)
    .addColumn('data', 'text', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createTable('mail_requests')
    .addColumn('id', 'text', primary)
    .addColumn('mailbox', 'text', required)
    .addColumn('network', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .execute();
}

async function createCredentialTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('sessions')
    .addColumn('id', 'text', primary)
    .addColumn('token_hash', 'text', (column) => column.notNull().unique())
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('user_agent', 'text', required)
    .addColumn('address', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('used_at', 'bigint', required)
    .addColumn('confirmed_at', 'bigint', required)
    .addColumn('expires_at', 'bigint', required)
    .addColumn('ends_at', 'bigint', required)
    .execute();

  await schema
    .createTable('challenges')
    .addColumn('token_hash', 'text', primary)
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('remember', 'integer', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createTable('strapi_grants')
    .addColumn('user_id', 'text', (column) => primary(column).references('users.id'))
    .addColumn('sealed_jwt', 'text', required)
    .addColumn('mapped_role', 'text')
    .addColumn('checked_at', 'bigint', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createTable('second_factors')
    .addColumn('user_id', 'text', (column) => primary(column).references('users.id'))
    .addColumn('secret', 'text', required)
    .addColumn('enabled_at', 'bigint')
    .addColumn('last_step', 'bigint', required)
    .execute();

  await schema
    .createTable('recovery_codes')
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('code_hash', 'text', required)
    .addPrimaryKeyConstraint('recovery_codes_primary', ['user_id', 'code_hash'])
    .execute();

  await schema
    .createTable('api_tokens')
    .addColumn('id', 'text', primary)
    .addColumn('token_hash', 'text', (column) => column.notNull().unique())
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('name', 'text', required)
    .addColumn('permissions', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('used_at', 'bigint')
    .addColumn('expires_at', 'bigint', required)
    .execute();
}

async function createProviderTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('providers')
    .addColumn('id', 'text', primary)
    .addColumn('name', 'text', required)
    .addColumn('is_enabled', 'integer', required)
    .addColumn('client_secret', 'text', required)
    .addColumn('settings', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema
    .createTable('provider_flows')
    .addColumn('state_hash', 'text', primary)
    .addColumn('browser_hash', 'text', required)
    .addColumn('provider', 'text', references('providers.id'))
    .addColumn('user_id', 'text', (column) => column.references('users.id'))
    .addColumn('checks', 'text', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createTable('identities')
    .addColumn('provider', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('label', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addPrimaryKeyConstraint('identities_key', ['provider', 'subject'])
    .addUniqueConstraint('identities_of_user', ['user_id', 'provider'])
    .execute();
}

async function createFileTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('files')
    .addColumn('id', 'text', primary)
    .addColumn('owner_id', 'text', references('users.id'))
    .addColumn('name', 'text', required)
    .addColumn('search_text', 'text', required)
    .addColumn('sort_name', 'text', required)
    .addColumn('size', 'bigint', required)
    .addColumn('type', 'text', required)
    .addColumn('sha256', 'text', required)
    .addColumn('pixels', 'bigint')
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema
    .createTable('thumbnails')
    .addColumn('file_id', 'text', (column) =>
      primary(column).references('files.id').onDelete('cascade'),
    )
    .addColumn('storage_key', 'text')
    .execute();

  await schema
    .createTable('uploads')
    .addColumn('id', 'text', primary)
    .addColumn('owner_id', 'text', references('users.id'))
    .addColumn('name', 'text', required)
    .addColumn('size', 'bigint', required)
    .addColumn('metadata', 'text')
    .addColumn('expires_at', 'bigint')
    .execute();

  for (const leases of ['stray_bytes', 'running_backups']) {
    await schema
      .createTable(leases)
      .addColumn('id', 'text', primary)
      .addColumn('held_until', 'bigint', required)
      .execute();
  }
}

async function createTypeTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('request_types')
    .addColumn('key', 'text', primary)
    .addColumn('revision', 'integer', required)
    .addColumn('archived_at', 'bigint')
    .execute();

  await schema
    .createTable('type_revisions')
    .addColumn('type', 'text', references('request_types.key'))
    .addColumn('revision', 'integer', required)
    .addColumn('definition', 'text', required)
    .addPrimaryKeyConstraint('type_revisions_primary', ['type', 'revision'])
    .execute();
}

async function createRequestTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('requests')
    .addColumn('id', 'text', primary)
    .addColumn('number', 'integer', (column) => column.notNull().unique())
    .addColumn('type', 'text', required)
    .addColumn('type_revision', 'integer', required)
    .addColumn('author_id', 'text', references('users.id'))
    .addColumn('title', 'text', required)
    .addColumn('minor_units', 'bigint')
    .addColumn('currency', 'text', required)
    .addColumn('face_value', 'double precision', required)
    .addColumn('status', 'text', required)
    .addColumn('version', 'integer', required)
    .addColumn('round', 'integer', required)
    .addColumn('readers_id', 'text', required)
    .addColumn('queue_id', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('updated_at', 'bigint', required)
    .addColumn('submitted_at', 'bigint', required)
    .addColumn('decided_at', 'bigint')
    .addColumn('steps', 'text', required)
    .addColumn('search_text', 'text', required)
    .addColumn('fields', 'text', required)
    .addColumn('description', 'text', required)
    .addForeignKeyConstraint('requests_type', ['type', 'type_revision'], 'type_revisions', [
      'type',
      'revision',
    ])
    .execute();

  await schema
    .createTable('former_contents')
    .addColumn('request_id', 'text', references('requests.id'))
    .addColumn('round', 'integer', required)
    .addColumn('content', 'text', required)
    .addPrimaryKeyConstraint('former_contents_primary', ['request_id', 'round'])
    .execute();

  await schema
    .createTable('attachments')
    .addColumn('request_id', 'text', references('requests.id'))
    .addColumn('round', 'integer', required)
    .addColumn('file_id', 'text', references('files.id'))
    .addColumn('name', 'text', required)
    .addColumn('position', 'integer', required)
    .addPrimaryKeyConstraint('attachments_primary', ['request_id', 'round', 'file_id'])
    .execute();
}

async function createApprovalTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('audience_members')
    .addColumn('audience_id', 'text', required)
    .addColumn('member', 'text', required)
    .addPrimaryKeyConstraint('audience_members_primary', ['audience_id', 'member'])
    .execute();

  await schema
    .createTable('request_deciders')
    .addColumn('request_id', 'text', references('requests.id'))
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('round', 'integer', required)
    .addColumn('decided_at', 'bigint', required)
    .addPrimaryKeyConstraint('request_deciders_primary', ['request_id', 'user_id'])
    .execute();

  await schema
    .createTable('request_events')
    .addColumn('id', 'text', primary)
    .addColumn('request_id', 'text', references('requests.id'))
    .addColumn('actor_id', 'text', references('users.id'))
    .addColumn('kind', 'text', required)
    .addColumn('step', 'text')
    .addColumn('assignee_id', 'text', (column) => column.references('users.id'))
    .addColumn('comment', 'text')
    .addColumn('created_at', 'bigint', required)
    .execute();
}

async function createTotals({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('queue_totals')
    .addColumn('barred_id', 'text', required)
    .addColumn('queue_id', 'text', required)
    .addColumn('signatures', 'integer', required)
    .addColumn('count', 'integer', required)
    .addPrimaryKeyConstraint('queue_totals_primary', ['barred_id', 'queue_id', 'signatures'])
    .execute();

  await schema
    .createTable('decision_totals')
    .addColumn('person_id', 'text', required)
    .addColumn('period', 'bigint', required)
    .addColumn('readers_id', 'text', required)
    .addColumn('currency', 'text', required)
    .addColumn('count', 'integer', required)
    .addColumn('waited_ms', 'bigint', required)
    .addColumn('spend_count', 'integer', required)
    .addColumn('upper_half', 'bigint', required)
    .addColumn('lower_half', 'bigint', required)
    .addPrimaryKeyConstraint('decision_totals_primary', [
      'person_id',
      'period',
      'readers_id',
      'currency',
    ])
    .execute();
}

async function createBookkeepingTables(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('idempotency_keys')
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('key', 'text', required)
    .addColumn('fingerprint', 'text', required)
    .addColumn('answer', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addPrimaryKeyConstraint('idempotency_keys_primary', ['user_id', 'key'])
    .execute();

  await db.schema
    .createTable('audit_entries')
    .addColumn('id', 'text', primary)
    .addColumn('actor_id', 'text', (column) => column.references('users.id'))
    .addColumn('actor_name', 'text')
    .addColumn('action', 'text', required)
    .addColumn('subject_id', 'text', required)
    .addColumn('subject_name', 'text', required)
    .addColumn('search_text', 'text', required)
    .addColumn('details', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .execute();

  await db.schema
    .createTable('site_values')
    .addColumn('name', 'text', primary)
    .addColumn('value', 'text', required)
    .execute();

  await db.schema
    .createTable('counters')
    .addColumn('name', 'text', primary)
    .addColumn('value', 'integer', required)
    .execute();
}

async function createOutbox({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('outbox')
    .addColumn('id', 'text', primary)
    .addColumn('recipient', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('search_text', 'text', required)
    .addColumn('language', 'text', required)
    .addColumn('attempts', 'integer', required)
    .addColumn('due_at', 'bigint')
    .addColumn('claimed_until', 'bigint', required)
    .addColumn('last_error', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('letter', 'text', required)
    .execute();
}

async function createIndexes({ schema }: Kysely<unknown>): Promise<void> {
  const indexes: [table: string, columns: string[]][] = [
    ['attachments', ['file_id']],
    ['audience_members', ['member', 'audience_id']],
    ['audit_entries', ['created_at', 'id']],
    ['audit_entries', ['action', 'created_at', 'id']],
    ['audit_entries', ['actor_id', 'created_at', 'id']],
    ['files', ['owner_id', 'created_at', 'id']],
    ['files', ['owner_id', 'size', 'id']],
    ['files', ['owner_id', 'sort_name', 'id']],
    ['links', ['user_id']],
    ['mail_requests', ['mailbox']],
    ['mail_requests', ['network']],
    ['outbox', ['due_at', 'id']],
    ['idempotency_keys', ['created_at']],
    ['request_deciders', ['user_id', 'decided_at', 'request_id']],
    ['request_events', ['request_id']],
    ['requests', ['author_id', 'created_at', 'id']],
    ['requests', ['author_id', 'face_value', 'id']],
    ['requests', ['author_id', 'status', 'created_at', 'id']],
    ['requests', ['created_at', 'id']],
    ['requests', ['face_value', 'id']],
    ['requests', ['queue_id', 'created_at', 'id']],
    ['requests', ['status', 'created_at', 'id']],
    ['requests', ['status', 'face_value', 'id']],
    ['sessions', ['user_id']],
    ['sign_in_failures', ['account']],
    ['sign_in_failures', ['network']],
    ['uploads', ['expires_at']],
    ['users', ['role']],
    ['users', ['search_text', 'id']],
  ];

  for (const [table, columns] of indexes) {
    await schema
      .createIndex(`${table}_by_${columns.join('_')}`)
      .on(table)
      .columns(columns)
      .execute();
  }
}

function makeAuditLogAppendOnly(db: Kysely<unknown>): Promise<void> {
  return runOn(db, {
    sqlite: ['update', 'delete'].map(
      (operation) => `
        create trigger audit_entries_refuse_${operation} before ${operation} on audit_entries
        begin select raise(abort, 'The audit log is append-only.'); end`,
    ),
    postgres: [
      `create function audit_entries_refuse() returns trigger language plpgsql
       as $$ begin raise exception 'The audit log is append-only.'; end $$`,
      `create trigger audit_entries_refuse before update or delete on audit_entries
       for each row execute function audit_entries_refuse()`,
    ],
  });
}

/** By trigrams, since a search matches inside words, and some scripts have no spaces. */
function createSearchIndex(db: Kysely<unknown>): Promise<void> {
  const add = 'insert into request_search (rowid, text) values (new.number, new.search_text);';
  const remove = 'delete from request_search where rowid = old.number;';

  return runOn(db, {
    sqlite: [
      `create virtual table request_search using fts5 (text, content = '', contentless_delete = 1,
       detail = none, tokenize = 'trigram case_sensitive 1')`,
      `create trigger request_search_add after insert on requests begin ${add} end`,
      `create trigger request_search_remove after delete on requests begin ${remove} end`,
      `create trigger request_search_change after update of search_text on requests
       begin ${remove} ${add} end`,
    ],
    postgres: [
      'create extension if not exists pg_trgm',
      `create index request_search on requests using gin (search_text gin_trgm_ops)
       with (gin_pending_list_limit = 256)`,
    ],
  });
}

async function runOn(db: Kysely<unknown>, statements: Record<Engine, string[]>): Promise<void> {
  for (const statement of statements[engineOf(db)]) {
    await sql.raw(statement).execute(db);
  }
}
