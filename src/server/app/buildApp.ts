import cookie from '@fastify/cookie';

import type { Context } from '@server/platform/context';
import { requireDeclaredAccess } from '@server/platform/http/access';
import { type App, createApp } from '@server/platform/http/App';
import { rejectCrossSiteWrites } from '@server/platform/http/crossSite';
import { addSecurityHeaders } from '@server/platform/http/securityHeaders';
import { listErrorStatuses } from '@server/platform/module';
import { healthRoutes } from '@server/platform/observability/healthRoutes';
import { loggingOptions } from '@server/platform/observability/logging';
import { Readiness } from '@server/platform/observability/Readiness';
import { prepareMetrics, type ServeMetrics } from '@server/platform/observability/serveMetrics';

import { describeApi } from './apiDocs';
import { pageRoutes, routablePageUrl } from './pages/routes';

export interface AppOptions {
  /** The built client: `index.html` and `assets/`. */
  clientDir: string;
}

interface BuiltApp {
  app: App;
  readiness: Readiness;
  serveMetrics: ServeMetrics | undefined;
}

/** The whole HTTP application, not yet listening. */
export async function buildApp(context: Context, options: AppOptions): Promise<BuiltApp> {
  const { settings, modules } = context;
  const app = createApp(settings, listErrorStatuses(modules), {
    ...loggingOptions(settings.logLevel),
    rewriteUrl(request) {
      modules.forEach(({ beforeRouting }) => beforeRouting?.(request));

      return routablePageUrl(request.url ?? '/');
    },
  });
  const readiness = new Readiness(context, app.log);
  const serveMetrics = await prepareMetrics(app, context, readiness);

  await app.register(cookie);
  addSecurityHeaders(app, settings);
  rejectCrossSiteWrites(app, settings);
  await describeApi(app);
  requireDeclaredAccess(app);

  for (const addHook of modules.flatMap(({ hooks = [] }) => hooks)) {
    await addHook(app, context);
  }

  healthRoutes(app, readiness);

  for (const addRoutes of modules.flatMap(({ routes = [] }) => routes)) {
    await addRoutes(app, context);
  }

  await pageRoutes(app, context, options.clientDir);

  return { app, readiness, serveMetrics };
}
