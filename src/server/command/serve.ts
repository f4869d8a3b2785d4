import type { AppOptions } from '../app';
import type { Context } from '../context';
import { startServer } from '../server';
import { rememberOrigin } from './origin';

const SHUTDOWN_GRACE_MS = 5000;

/** Serves until SIGINT or SIGTERM, then lets the calls in flight finish. */
export async function serve(context: Context, options: AppOptions): Promise<void> {
  // These stay attached, since npm passes on a Ctrl-C that the terminal has already delivered.
  const stopRequested = new Promise((resolve) => {
    process.on('SIGINT', resolve);
    process.on('SIGTERM', resolve);
  });

  const server = await startServer(context, options);

  const { publicUrl, mailInboxUrl } = context.settings;

  await rememberOrigin(context.db, publicUrl ?? server.url);

  console.log(`Countersign is running at ${server.url}`);

  if (publicUrl && publicUrl !== server.url) {
    console.log(`Open it at ${publicUrl}`);
  }

  if (mailInboxUrl) {
    console.log(`Its mail is shown at ${mailInboxUrl}`);
  }

  if (server.setupUrl) {
    console.log(`\nOpen this link to create the first admin. It works once:\n${server.setupUrl}\n`);
  }

  await stopRequested;
  await server.close(SHUTDOWN_GRACE_MS);
}
