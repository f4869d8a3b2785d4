import { sql } from 'kysely';

import { openDatabase } from '@server/app/database/database';
import { modules } from '@server/app/modules';
import { ALL, type DecisionTotalRow, decisionTotalsOf, summed } from '@server/modules/dashboard';
import {
  installBuiltInTypes,
  type QueueTotalRow,
  queueTotalsOf,
  readDefinition,
  readersOf,
  saveRecipients,
  type Step,
} from '@server/modules/requests';
import { codeRows } from '@server/modules/requests/search/indexRequest';
import { offsets, textId } from '@server/modules/requests/search/requestTexts';
import { SeededRandom } from '@server/modules/sampleData';
import { installBuiltInRoles, newUserRow } from '@server/modules/users';
import type { DatabaseLocation } from '@server/platform/db/database';
import { engineOf } from '@server/platform/db/engine';
import type { Database } from '@server/platform/db/tables';
import { hashOnce, TEST_PASSWORD } from '@testing/TemporaryServer';

import { bulkInsert } from './bulkInsert';
import { type Company, sampleRequest } from './sampleRequest';
import { seedOrganisation } from './seedOrganisation';

const DAY_MS = 24 * 60 * 60 * 1000;
const HISTORY_MS = 3 * 365 * DAY_MS;
const BATCH = 10_000;

/** Statements that run before and after seeding, in the same transaction, to speed it up. */
const speedUps = {
  sqlite: { before: 'pragma cache_size = -1000000', after: 'pragma shrink_memory' },
  postgres: {
    before: `
      set local session_replication_role = replica;
      set local idle_in_transaction_session_timeout = 0;
      set local maintenance_work_mem = '1GB';
      alter index request_search set (gin_pending_list_limit = 500000);
      alter index request_text_search set (gin_pending_list_limit = 500000)`,
    after: `
      alter index request_search set (gin_pending_list_limit = 256);
      alter index request_text_search set (gin_pending_list_limit = 256)`,
  },
};

/** They sign in as `admin-0`, `approver-0`, `requester-0` and so on. */
export const staff = Object.entries({ admin: 3, approver: 17, requester: 180 }).flatMap(
  ([role, count]) =>
    Array.from({ length: count }, (_, index) => ({ role, username: `${role}-${index}` })),
);

/** Fills a new database with 200 sample people and three years of requests, with no audit log. */
export async function seedCompany(
  place: DatabaseLocation,
  requestCount: number,
  isOrganised = false,
): Promise<void> {
  const db = await openDatabase(place);

  try {
    await installBuiltInRoles({ db, modules });
    await installBuiltInTypes(db);

    await db.transaction().execute(async (change) => {
      const { before, after } = speedUps[engineOf(db)];

      await sql.raw(before).execute(change);
      await addRequests(change, await addCompany(change), requestCount);
      await (isOrganised && seedOrganisation(change));
      await sql.raw(after).execute(change);
    });

    // What autovacuum would have done over the years.
    if (engineOf(db) === 'postgres') {
      await sql`vacuum analyze`.execute(db);
    }
  } finally {
    await db.destroy();
  }
}

async function addCompany(db: Database): Promise<Company> {
  const passwordHash = await hashOnce(TEST_PASSWORD);
  const users = staff.map(({ role, username }) =>
    newUserRow(
      {
        role,
        username,
        email: `${username}@example.com`,
        name: `Sample ${username}`,
        passwordHash,
      },
      Date.now(),
    ),
  );

  await db.insertInto('users').values(users).execute();

  const definition = await readDefinition(db, { type: 'purchase-order', typeRevision: 1 });
  const recipientSets = new Map<string | undefined, string>();

  // In this request type, each step's approvers include those of all later steps.
  for (const step of definition.steps) {
    recipientSets.set(step.name, await saveRecipients(db, readersOf([step])));
  }

  return {
    definition,
    random: new SeededRandom(),
    everyone: users.map(({ id }) => id),
    signers: definition.steps.map(({ roles }) =>
      users.filter(({ role }) => roles.includes(role)).map(({ id }) => id),
    ),
    recipientSetOf: (steps: Step[]) => recipientSets.get(steps[0]?.name) ?? '',
  };
}

async function addRequests(db: Database, company: Company, count: number): Promise<void> {
  const start = Date.now() - HISTORY_MS - 2 * DAY_MS;
  const queueTotals = new Map<string, QueueTotalRow>();
  const decisionTotals = new Map<string, DecisionTotalRow>();

  for (let done = 0; done < count; done += BATCH) {
    const batch = Array.from({ length: Math.min(BATCH, count - done) }, (_, index) =>
      sampleRequest(
        company,
        done + index + 1,
        start + Math.floor(((done + index) / count) * HISTORY_MS),
      ),
    );

    await bulkInsert(
      db,
      'requests',
      batch.map(({ row }) => row),
    );
    await bulkInsert(
      db,
      'request_events',
      batch.flatMap(({ events }) => events),
    );
    await bulkInsert(
      db,
      'request_deciders',
      batch.flatMap(({ deciders }) => deciders),
    );
    await bulkInsert(
      db,
      'request_texts',
      batch.flatMap(({ row }) => codeRows(textId(row.number, offsets.words), row.searchText)),
    );

    for (const { row, steps, events } of batch) {
      for (const total of queueTotalsOf({ ...row, steps }, 1)) {
        addTo(queueTotals, [total.barredId, total.queueId, total.signatures], total, ['count']);
      }

      for (const total of decisionTotalsOf(row, [ALL, ...events.map(({ actorId }) => actorId)])) {
        addTo(
          decisionTotals,
          [total.personId, total.period, total.readersId, total.currency],
          total,
          summed,
        );
      }
    }
  }

  await bulkInsert(db, 'queue_totals', [...queueTotals.values()]);
  await bulkInsert(db, 'decision_totals', [...decisionTotals.values()]);
  await db.insertInto('counters').values({ name: 'requests', value: count }).execute();
  await sql`
    insert into counters select 'decidedBy:' || user_id, count(*) from request_deciders group by user_id
  `.execute(db);
}

function addTo<Sum extends string, Total extends Record<Sum, number>>(
  totals: Map<string, Total>,
  key: unknown[],
  total: Total,
  sums: readonly Sum[],
): void {
  const earlier: Record<Sum, number> | undefined = totals.get(key.join());

  if (earlier) {
    sums.forEach((sum) => (earlier[sum] += total[sum]));
  } else {
    totals.set(key.join(), total);
  }
}
