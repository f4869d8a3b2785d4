import type { FastifyBaseLogger } from 'fastify';

import { forgetOldKeys } from './changes/idempotency';
import type { Context } from './context';
import { sweepStrayBytes } from './files/strayBytes';
import { forgetExpiredLinks } from './links/links';
import { forgetOldMailRequests } from './links/mailRequests';
import { forgetOldFailedMail } from './mail/outbox';
import { forgetExpiredFlows } from './providers/flows';
import { forgetExpiredSessions } from './session/sessions';
import { forgetOldFailures } from './session/throttle';
import { sweepUploads } from './uploads/sweepUploads';

const INTERVAL_MS = 60 * 60 * 1000;

const chores = [
  forgetExpiredSessions,
  forgetOldFailures,
  forgetExpiredLinks,
  forgetExpiredFlows,
  forgetOldMailRequests,
  forgetOldKeys,
  forgetOldFailedMail,
];

/** Removes what no longer matters, now and every hour. Returns the function that stops it. */
export async function startHousekeeping(
  context: Context,
  log: FastifyBaseLogger,
): Promise<() => void> {
  function report(error: unknown): void {
    log.error({ err: error });
  }

  async function doChores(): Promise<void> {
    for (const chore of chores) {
      await chore(context.db, context.now()).catch(report);
    }

    await sweepStrayBytes(context).catch(report);
    await sweepUploads(context).catch(report);
  }

  await doChores();

  const timer = setInterval(doChores, INTERVAL_MS).unref();

  return () => clearInterval(timer);
}
