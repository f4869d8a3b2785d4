import cookie from '@fastify/cookie';

import { refuseCrossSiteWrites } from './access/crossSite';
import { guardRoutes } from './access/guard';
import { accountRoutes } from './account/routes';
import { apiDocsRoutes } from './apiDocs/routes';
import { apiTokenRoutes } from './apiTokens/routes';
import { auditRoutes } from './audit/routes';
import type { Context } from './context';
import { fileRoutes } from './files/routes';
import { Readiness } from './health/Readiness';
import { healthRoutes } from './health/routes';
import { type App, createApp } from './http/App';
import { describeApi } from './http/openApi';
import { addSecurityHeaders } from './http/securityHeaders';
import { identityRoutes } from './identities/routes';
import { invitationRoutes } from './invitations/routes';
import { liveRoutes } from './live/routes';
import { mailRoutes } from './mail/routes';
import { prepareMetrics, type ServeMetrics } from './metrics/serveMetrics';
import { overviewRoutes } from './overview/routes';
import { pageRoutes } from './pages/routes';
import { passwordResetRoutes } from './passwordReset/routes';
import { peopleRoutes } from './people/routes';
import { providerRoutes } from './providers/routes';
import { providerSignInRoutes } from './providers/signInRoutes';
import { registrationRoutes } from './registration/routes';
import { approvalRoutes } from './requests/approvalRoutes';
import { requestRoutes } from './requests/routes';
import { requestTypeRoutes } from './requestTypes/routes';
import { roleRoutes } from './roles/routes';
import { secondFactorRoutes } from './secondFactor/routes';
import { deviceRoutes } from './session/deviceRoutes';
import { sessionRoutes } from './session/routes';
import { type AddSampleData, setupRoutes } from './setup/routes';
import { signInPolicyRoutes } from './signInPolicy/routes';
import { closeBuiltInAccounts } from './strapi/closeBuiltInAccounts';
import { strapiRoutes } from './strapi/routes';
import { uploadRoutes } from './uploads/routes';
import { userImportRoutes } from './userImport/routes';
import { userEntryRoutes } from './users/entryRoutes';
import { userRoutes } from './users/routes';

export interface AppOptions {
  /** The built client: `index.html` and `assets/`. */
  clientDir: string;
  addSampleData: AddSampleData;
}

interface BuiltApp {
  app: App;
  readiness: Readiness;
  serveMetrics: ServeMetrics | undefined;
}

/** The whole HTTP application, not yet listening. */
export async function buildApp(context: Context, options: AppOptions): Promise<BuiltApp> {
  const app = createApp(context.settings);
  const readiness = new Readiness(context, app.log);
  const serveMetrics = await prepareMetrics(app, context, readiness);

  await app.register(cookie);
  addSecurityHeaders(app, context.settings);
  refuseCrossSiteWrites(app, context.settings);
  closeBuiltInAccounts(app, context);
  guardRoutes(app, context);
  await describeApi(app);

  healthRoutes(app, readiness);
  apiDocsRoutes(app);
  sessionRoutes(app, context);
  accountRoutes(app, context);
  deviceRoutes(app, context);
  secondFactorRoutes(app, context);
  apiTokenRoutes(app, context);
  liveRoutes(app, context);
  mailRoutes(app, context);
  auditRoutes(app, context);
  setupRoutes(app, context, options.addSampleData);
  strapiRoutes(app, context, options.addSampleData);
  invitationRoutes(app, context);
  registrationRoutes(app, context);
  passwordResetRoutes(app, context);
  signInPolicyRoutes(app, context);
  providerRoutes(app, context);
  providerSignInRoutes(app, context);
  identityRoutes(app, context);
  await uploadRoutes(app, context);
  await fileRoutes(app, context);
  peopleRoutes(app, context);
  userRoutes(app, context);
  userEntryRoutes(app, context);
  roleRoutes(app, context);
  requestTypeRoutes(app, context);
  requestRoutes(app, context);
  approvalRoutes(app, context);
  overviewRoutes(app, context);
  await userImportRoutes(app, context);
  await pageRoutes(app, context, options.clientDir);

  return { app, readiness, serveMetrics };
}
