import cookie from '@fastify/cookie';

import { userImportRoutes } from '@server/modules/admin/userImport/routes';
import { userEntryRoutes } from '@server/modules/admin/users/accessRoutes';
import { userRoutes } from '@server/modules/admin/users/routes';
import { auditRoutes } from '@server/modules/audit/routes';
import { accountRoutes } from '@server/modules/auth/account/routes';
import { secondFactorRoutes } from '@server/modules/auth/account/secondFactorRoutes';
import { apiTokenRoutes } from '@server/modules/auth/apiTokens/routes';
import { guardRoutes } from '@server/modules/auth/guard';
import { invitationRoutes } from '@server/modules/auth/onboarding/invitationRoutes';
import { registrationRoutes } from '@server/modules/auth/onboarding/registrationRoutes';
import { type AddSampleData, setupRoutes } from '@server/modules/auth/onboarding/setupRoutes';
import { passwordResetRoutes } from '@server/modules/auth/passwordReset/routes';
import { identityRoutes } from '@server/modules/auth/providers/identityRoutes';
import { providerRoutes } from '@server/modules/auth/providers/routes';
import { providerSignInRoutes } from '@server/modules/auth/providers/signInRoutes';
import { deviceRoutes } from '@server/modules/auth/sessions/deviceRoutes';
import { sessionRoutes } from '@server/modules/auth/sessions/routes';
import { signInPolicyRoutes } from '@server/modules/auth/signInPolicy/routes';
import { closeBuiltInAccounts } from '@server/modules/auth/strapi/closeBuiltInAccounts';
import { strapiRoutes } from '@server/modules/auth/strapi/routes';
import { overviewRoutes } from '@server/modules/dashboard/routes';
import { fileRoutes } from '@server/modules/files/library/routes';
import { uploadRoutes } from '@server/modules/files/uploads/tusRoutes';
import { liveRoutes } from '@server/modules/notifications/live/routes';
import { mailRoutes } from '@server/modules/notifications/mail/routes';
import { requestRoutes } from '@server/modules/requests/routes';
import { requestTypeRoutes } from '@server/modules/requests/types/routes';
import { approvalRoutes } from '@server/modules/requests/workflow/approvalRoutes';
import { peopleRoutes } from '@server/modules/users/peopleRoutes';
import { roleRoutes } from '@server/modules/users/roleRoutes';
import { type App, createApp } from '@server/platform/http/App';
import { rejectCrossSiteWrites } from '@server/platform/http/crossSite';
import { addSecurityHeaders } from '@server/platform/http/securityHeaders';
import { healthRoutes } from '@server/platform/observability/healthRoutes';
import { Readiness } from '@server/platform/observability/Readiness';
import { prepareMetrics, type ServeMetrics } from '@server/platform/observability/serveMetrics';

import { describeApi } from './apiDocs/openApi';
import { apiDocsRoutes } from './apiDocs/routes';
import type { Context } from './openContext';
import { pageRoutes } from './pages/routes';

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
  rejectCrossSiteWrites(app, context.settings);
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
