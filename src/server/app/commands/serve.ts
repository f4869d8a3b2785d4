import { setTimeout } from 'node:timers/promises';

import type { Settings } from '@server/platform/config/settings';
import type { Context } from '@server/platform/context';
import { StartupError } from '@server/platform/errors/StartupError';

import type { AppOptions } from '../buildApp';
import { type RunningServer, startServer } from '../startServer';
import { storedOrigin } from './origin';

/** How long the database and the storage get to close after the grace period. */
const CLOSE_TIMEOUT_MS = 10_000;

/** Serves until SIGINT or SIGTERM, then lets the calls in flight finish. */
export async function serve(context: Context, options: AppOptions): Promise<void> {
  // These stay attached, since npm passes on a Ctrl-C that the terminal has already delivered.
  const stopRequested = new Promise((resolve) => {
    process.on('SIGINT', resolve);
    process.on('SIGTERM', resolve);
  });

  const server = await startServer(context, options);

  const { publicUrl, mailInboxUrl } = context.settings;

  await storedOrigin.write(context.db, publicUrl ?? server.url);

  console.log(`Countersign is running at ${server.url}`);

  if (publicUrl && publicUrl !== server.url) {
    console.log(`Open it at ${publicUrl}`);
  }

  if (mailInboxUrl) {
    console.log(`Its mail is shown at ${mailInboxUrl}`);
  }

  if (server.metricsUrl) {
    console.log(`Its metrics are at ${server.metricsUrl}`);
  }

  if (server.setupUrl) {
    console.log(`\nOpen this link to create the first admin. It works once:\n${server.setupUrl}\n`);
  }

  await stopRequested;
  await stop(server, context.settings);
}

async function stop(server: RunningServer, settings: Settings): Promise<void> {
  const graceMs = settings.stopGraceSeconds * 1000;

  server.announceStop();
  await setTimeout(settings.stopDelaySeconds * 1000);

  const hasClosed = await Promise.race([
    server.close(graceMs).then(() => true),
    setTimeout(graceMs + CLOSE_TIMEOUT_MS, false, { ref: false }),
  ]);

  if (!hasClosed) {
    throw new StartupError(
      'Countersign has stopped without an answer from its database or storage.',
    );
  }
}
