import { sql, type ColumnBuilderCallback, type Kysely } from 'kysely';

const primary: ColumnBuilderCallback = (column) => column.primaryKey().notNull();
const required: ColumnBuilderCallback = (column) => column.notNull();
const zero: ColumnBuilderCallback = (column) => column.notNull().defaultTo(0);

function references(target: string): ColumnBuilderCallback {
  return (column) => column.notNull().references(target);
}

/** Adds managers, groups, absences, quorums, deadlines, watchers, saved views and the inbox. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await createPeopleTables(db);
  await extendRequests(db);
  await createRequestTables(db);
  await createInboxTables(db);
  await createIndexes(db);
  await flagStuckRequests(db);
}

async function createPeopleTables({ schema }: Kysely<unknown>): Promise<void> {
  // No foreign key, because a restore inserts users in any order. Users are never deleted.
  await schema.alterTable('users').addColumn('manager_id', 'text').execute();

  await schema
    .createTable('user_groups')
    .addColumn('id', 'text', primary)
    .addColumn('name', 'text', required)
    .addColumn('version', 'integer', required)
    .execute();

  await schema
    .createTable('group_members')
    .addColumn('group_id', 'text', references('user_groups.id'))
    .addColumn('user_id', 'text', references('users.id'))
    .addPrimaryKeyConstraint('group_members_primary', ['group_id', 'user_id'])
    .execute();

  await schema
    .createTable('absences')
    .addColumn('id', 'text', primary)
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('delegate_id', 'text', references('users.id'))
    .addColumn('first_day', 'text', required)
    .addColumn('last_day', 'text', required)
    .execute();
}

async function extendRequests({ schema }: Kysely<unknown>): Promise<void> {
  const requests = schema.alterTable('requests');
  const events = schema.alterTable('request_events');

  await requests.addColumn('reference', 'text').execute();
  await requests
    .addColumn('needed', 'integer', (column) => column.notNull().defaultTo(1))
    .execute();
  await requests.addColumn('was_stuck', 'integer', zero).execute();
  await requests.addColumn('due_at', 'bigint').execute();
  await requests.addColumn('remind_at', 'bigint').execute();
  await events.addColumn('for_id', 'text', (column) => column.references('users.id')).execute();
  await events.addColumn('is_guest', 'integer', zero).execute();
}

async function createRequestTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('type_readers')
    .addColumn('member', 'text', required)
    .addColumn('type', 'text', references('request_types.key'))
    .addColumn('is_approved_only', 'integer', required)
    .addPrimaryKeyConstraint('type_readers_primary', ['member', 'type'])
    .execute();

  await schema
    .createTable('request_watchers')
    .addColumn('request_id', 'text', references('requests.id'))
    .addColumn('user_id', 'text', references('users.id'))
    .addPrimaryKeyConstraint('request_watchers_primary', ['request_id', 'user_id'])
    .execute();

  await schema
    .createTable('saved_views')
    .addColumn('id', 'text', primary)
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('name', 'text', required)
    .addColumn('list', 'text', required)
    .addColumn('query', 'text', required)
    .execute();
}

async function createInboxTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('notifications')
    .addColumn('id', 'text', primary)
    .addColumn('user_id', 'text', references('users.id'))
    .addColumn('request_id', 'text', references('requests.id'))
    .addColumn('reason', 'text', required)
    .addColumn('actor_name', 'text', required)
    .addColumn('is_read', 'integer', required)
    .addColumn('awaits_digest', 'integer', required)
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema
    .createTable('mail_preferences')
    .addColumn('user_id', 'text', (column) => primary(column).references('users.id'))
    .addColumn('mail', 'text', required)
    .addColumn('last_digest_day', 'text')
    .execute();
}

async function createIndexes(db: Kysely<unknown>): Promise<void> {
  const indexes: [table: string, columns: string[], condition?: string][] = [
    ['users', ['manager_id']],
    ['group_members', ['user_id', 'group_id']],
    ['absences', ['delegate_id', 'last_day']],
    ['absences', ['user_id', 'last_day']],
    ['requests', ['was_stuck', 'queue_id'], 'was_stuck = 1'],
    ['requests', ['due_at'], 'due_at is not null'],
    ['requests', ['remind_at'], 'remind_at is not null'],
    ['saved_views', ['user_id']],
    ['notifications', ['user_id', 'created_at', 'id']],
    ['notifications', ['user_id', 'request_id'], 'is_read = 0'],
    ['notifications', ['created_at']],
  ];

  for (const [table, columns, condition] of indexes) {
    const where = condition ? `where ${condition}` : '';

    await sql
      .raw(
        `create index ${table}_by_${columns.join('_')} on ${table} (${columns.join(', ')}) ${where}`,
      )
      .execute(db);
  }

  await sql`create unique index requests_by_reference on requests (reference) where reference is not null`.execute(
    db,
  );
}

async function flagStuckRequests(db: Kysely<unknown>): Promise<void> {
  await sql`
    update requests set was_stuck = 1
    where status = 'pending' and not exists (
      select 1 from audience_members, users
      where audience_id = requests.queue_id
        and (users.role = member or users.id = member)
        and users.deactivated_at is null
        and users.role in (select key from roles where permissions like '%"requests.decide"%')
        and users.id != requests.author_id
        and not exists (
          select 1 from request_deciders
          where request_id = requests.id and round = requests.round and user_id = users.id
        )
    )`.execute(db);
}
