import { issueSetupToken } from '@server/modules/auth';
import type { Context } from '@server/platform/context';
import { keyFingerprint } from '@server/platform/crypto/keyFingerprint';
import { describeWeakTls } from '@server/platform/db/postgres/postgresTls';
import { closeGracefully, listen } from '@server/platform/http/listen';
import { JobWorker } from '@server/platform/jobs/worker';

import { type AppOptions, buildApp } from './buildApp';

export interface RunningServer {
  url: string;
  metricsUrl: string | undefined;
  /** The one-time link that creates the first admin, while there is no user. */
  setupUrl: string | undefined;
  /** Makes the readiness check fail, while calls are still served. */
  announceStop: () => void;
  /** Gives calls in flight `graceMs` to finish, then closes the database. */
  close: (graceMs: number) => Promise<void>;
}

export async function startServer(context: Context, options: AppOptions): Promise<RunningServer> {
  const { app, readiness, serveMetrics } = await buildApp(context, options);
  const { host, port } = context.settings;

  await app.ready();

  const tlsWarning = context.settings.databaseUrl && describeWeakTls(context.settings.databaseUrl);

  if (tlsWarning) {
    app.log.warn(tlsWarning);
  }

  if (context.settings.previousSecretKey) {
    app.log.warn('The secret key has been rotated. PREVIOUS_SECRET_KEY can now be removed.');
  }

  // Bind the port before changing anything, so that an accidental second start does no harm.
  const url = await listen(app.server, { host, port }, () => app.listen({ host, port }));
  const metricsUrl = await serveMetrics?.();

  await keyFingerprint.write(context.db, context.secrets.fingerprint);

  const setupToken = await issueSetupToken(context);
  const worker = new JobWorker(context, app.log);
  const origin = context.settings.publicUrl ?? url;

  context.origin = origin;
  await worker.start();

  function announceStop(): void {
    readiness.isStopping = true;
  }

  async function close(graceMs: number): Promise<void> {
    announceStop();

    await closeGracefully(app, graceMs);
    await worker.stop();
    await context.close();
  }

  return {
    url,
    metricsUrl,
    setupUrl: setupToken && `${origin}/setup#token=${setupToken}`,
    announceStop,
    close,
  };
}
