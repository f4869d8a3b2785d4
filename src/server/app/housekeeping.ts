import type { FastifyBaseLogger } from 'fastify';

import { forgetExpiredLinks } from '@server/modules/auth/links/links';
import { forgetOldMailRequests } from '@server/modules/auth/links/mailRequests';
import { forgetExpiredFlows } from '@server/modules/auth/providers/flows';
import { forgetOldFailures } from '@server/modules/auth/rateLimit/attempts';
import { forgetExpiredSessions } from '@server/modules/auth/sessions/sessions';
import { sweepUploads } from '@server/modules/files/uploads/sweepUploads';
import { forgetOldFailedMail } from '@server/modules/notifications/mail/outbox';
import { forgetOldKeys } from '@server/platform/http/idempotency';
import { sweepOrphanedBlobs } from '@server/platform/storage/orphanedBlobs';

import type { Context } from './openContext';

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

    await sweepOrphanedBlobs(context).catch(report);
    await sweepUploads(context).catch(report);
  }

  await doChores();

  const timer = setInterval(doChores, INTERVAL_MS).unref();

  return () => clearInterval(timer);
}
