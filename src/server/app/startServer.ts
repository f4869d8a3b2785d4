import { issueSetupToken } from '@server/modules/auth';
import type { Context } from '@server/platform/context';
import { keyFingerprint } from '@server/platform/crypto/keyFingerprint';
import { closeGracefully } from '@server/platform/http/closeGracefully';
import { listen } from '@server/platform/http/listen';
import { JobWorker } from '@server/platform/jobs/worker';

import { type AppOptions, buildApp } from './buildApp';

export interface RunningServer {
  url: string;
  metricsUrl: string | undefined;
  /** The one-time link that creates the first admin, while there is no user. */
  setupUrl: string | undefined;
  /** From now on it says that it is not ready, and still answers every call. */
  announceStop: () => void;
  /** Gives calls in flight `graceMs` to finish, then closes the database. */
  close: (graceMs: number) => Promise<void>;
}

export async function startServer(context: Context, options: AppOptions): Promise<RunningServer> {
  const { app, readiness, serveMetrics } = await buildApp(context, options);
  const { host, port } = context.settings;

  await app.ready();

  // Nothing is changed before the port is ours, so a second start by mistake harms no running one.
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
