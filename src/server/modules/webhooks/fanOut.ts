import { type RawBuilder, sql } from 'kysely';

import type { Person } from '@contract/users/people';
import type { WebhookPayload } from '@contract/webhooks/payloads';
import type { WebhookEvent } from '@contract/webhooks/webhooks';
import { type RequestEvent, type RequestRow, toContent } from '@server/modules/requests';
import { readAccount } from '@server/modules/users';
import { engineOf } from '@server/platform/db/engine';
import type { PlaceholderFor } from '@server/platform/db/prepare';
import type { Database, JobRow } from '@server/platform/db/tables';
import type { Job } from '@server/platform/jobs/Job';
import { prepareEnqueue } from '@server/platform/jobs/prepareEnqueue';
import { cancelJob } from '@server/platform/jobs/queue';
import type { Transaction } from '@server/platform/transaction';

import { addDelivery } from './queueDeliveries';
import { withDeliveriesLocked } from './withDeliveriesLocked';

const copiedColumns = [
  'id',
  'number',
  'reference',
  'type',
  'status',
  'version',
  'authorId',
  'title',
  'minorUnits',
  'currency',
  'description',
  'fields',
] as const;

interface Happening {
  type: WebhookEvent;
  actor: Person | null;
  comment: string | null;
}

/** The job's payload: the request as the event left it, and a `Happening` as JSON. */
type Snapshot = Pick<RequestRow, (typeof copiedColumns)[number]> & { happening: string };

interface Values {
  id: string;
  happening: string;
  pattern: string;
}

/** Matches the `events` of a webhook that has this one. */
const patternOf = (type: WebhookEvent): string => `%"${type}"%`;

/** Turns one event into a delivery for each webhook that wants it. */
export const fanOutJob: Job = {
  name: 'webhooks.fanOut',
  run: (context, job) =>
    withDeliveriesLocked(context, async (tx) => {
      // The job ends in this transaction, so a repeat cannot deliver the event under a second id.
      if (!(await cancelJob(tx, job.id))) {
        return;
      }

      const payload = await toPayload(tx, job);
      const webhooks = await tx.db
        .selectFrom('webhooks')
        .selectAll()
        .where('events', 'like', patternOf(payload.type))
        .execute();

      for (const webhook of webhooks) {
        await addDelivery(tx, webhook, payload);
      }
    }),
};

const enqueueIfWanted = prepareEnqueue<Values>(fanOutJob, (db, placeholder) =>
  db
    .selectFrom('requests')
    .select(snapshotOf(db, placeholder).as('payload'))
    .where('id', '=', placeholder('id'))
    .where(({ exists }) =>
      exists(
        db.selectFrom('webhooks').select('id').where('events', 'like', placeholder('pattern')),
      ),
    ),
);

/** The database copies the request, so a filing reads nothing for webhooks and waits for nothing. */
export function queueFanOut(
  type: WebhookEvent,
): (tx: Transaction, event: RequestEvent) => Promise<void> {
  return async (tx, { id, actor, comment }) => {
    const happening: Happening = {
      type,
      actor: type === 'request.escalated' ? null : { id: actor.id, name: actor.name },
      comment: comment?.trim() ? comment : null,
    };

    if (!tx.isSilent) {
      await enqueueIfWanted(tx, {
        id,
        happening: JSON.stringify(happening),
        pattern: patternOf(type),
      });
    }
  };
}

function snapshotOf(db: Database, placeholder: PlaceholderFor<Values>): RawBuilder<string> {
  const toObject = sql.raw(engineOf(db) === 'postgres' ? 'json_build_object' : 'json_object');
  const pairs = copiedColumns.map((column) => sql`${sql.lit(column)}, ${sql.ref(column)}`);

  return sql`cast(${toObject}(
    'happening', cast(${placeholder('happening')} as text), ${sql.join(pairs)}) as text)`;
}

async function toPayload(
  { db, context }: Transaction,
  job: JobRow,
): Promise<Extract<WebhookPayload, { type: WebhookEvent }>> {
  const row = JSON.parse(job.payload) as Snapshot;
  const { id, number, reference, type, status, version } = row;
  const { type: event, actor, comment } = JSON.parse(row.happening) as Happening;
  const author = await readAccount(db, row.authorId);
  const request = {
    id,
    number,
    reference,
    type,
    status,
    version,
    ...toContent(row),
    author: { id: author.id, name: author.name, email: author.email },
    url: `${context.origin}/requests/${id}`,
  };

  return {
    type: event,
    timestamp: new Date(job.createdAt).toISOString(),
    data: { request, actor, comment },
  };
}
