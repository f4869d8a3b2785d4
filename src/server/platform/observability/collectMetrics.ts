import type { FastifyRequest } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

import type { Context } from '../context';
import type { Database } from '../db/tables';
import type { App } from '../http/App';
import { sendMailJob } from '../mail/smtp';
import type { Readiness } from './Readiness';

const SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60];

/** Call it before any route is added. */
export function collectMetrics(app: App, { db }: Context, readiness: Readiness): Registry {
  const registry = new Registry();

  collectDefaultMetrics({ register: registry });
  measureRequests(app, registry);

  new Gauge({
    name: 'countersign_ready',
    help: 'Whether the database and the storage answer.',
    labelNames: ['part'],
    registers: [registry],
    async collect() {
      for (const [part, finding] of Object.entries(await readiness.check())) {
        this.set({ part }, Number(finding === 'ok'));
      }
    },
  });

  new Gauge({
    name: 'countersign_outbox_mails',
    help: 'Mails that wait to be sent, or were refused for good. All servers give the same count.',
    labelNames: ['state'],
    registers: [registry],
    async collect() {
      // The other metrics matter most during a database outage, so it must not block them.
      const { database } = await readiness.check();
      const counts = database === 'ok' ? await countMails(db) : {};

      this.reset();
      Object.entries(counts).forEach(([state, count]) => this.set({ state }, count));
    },
  });

  return registry;
}

function measureRequests(app: App, registry: Registry): void {
  const durations = new Histogram({
    name: 'countersign_http_request_duration_seconds',
    help: 'How long calls took. The status is "cut" if the answer was not sent to its end.',
    labelNames: ['method', 'route', 'status'],
    buckets: SECONDS,
    registers: [registry],
  });

  const inFlight = new Gauge({
    name: 'countersign_http_requests_in_flight',
    help: 'Calls that have begun and not ended, live streams and uploads included.',
    labelNames: ['method', 'route'],
    registers: [registry],
  });

  app.addHook('onRequest', async (request, { raw: response }) => {
    const labels = labelsOf(request);
    const stopTimer = durations.startTimer(labels);

    inFlight.inc(labels);

    // Fastify's onResponse does not fire when the client disconnects.
    response.once('close', () => {
      inFlight.dec(labels);
      stopTimer({ status: response.writableEnded ? response.statusCode : 'cut' });
    });
  });
}

/** Both labels come from the route table, so that callers cannot create new series. */
function labelsOf({ method, routeOptions }: FastifyRequest): { method: string; route: string } {
  return routeOptions.url ? { method, route: routeOptions.url } : { method: 'any', route: 'none' };
}

async function countMails(db: Database): Promise<Record<string, number>> {
  const { all, waiting } = await db
    .selectFrom('jobs')
    .where('name', '=', sendMailJob.name)
    .select(({ fn }) => [fn.countAll().as('all'), fn.count('dueAt').as('waiting')])
    .executeTakeFirstOrThrow();

  return { waiting: Number(waiting), failed: Number(all) - Number(waiting) };
}
