import type { Module } from '@server/platform/module';

import { passkeyRoutes } from './account/passkeyRoutes';
import { accountRoutes } from './account/routes';
import { secondFactorRoutes } from './account/secondFactorRoutes';
import { apiTokenRoutes } from './apiTokens/routes';
import { builtInAccounts } from './builtInAccounts';
import { cleanUpJob } from './cleanUpJob';
import { errorStatuses } from './errors';
import { guardRoutes } from './guard';
import { readLifetimes } from './lifetimes';
import { invitationRoutes } from './onboarding/invitationRoutes';
import { registrationRoutes } from './onboarding/registrationRoutes';
import { setupRoutes } from './onboarding/setupRoutes';
import { passwordResetRoutes } from './passwordReset/routes';
import { providersCheck } from './providers/checkProviders';
import { identityRoutes } from './providers/identityRoutes';
import { assertRoleNotGiven, clientSecretAad } from './providers/providers';
import { providerRoutes } from './providers/routes';
import { providerSignInRoutes } from './providers/signInRoutes';
import { secondFactorAad } from './secondFactor/authenticator';
import { confirmationRoutes } from './sessions/confirmationRoutes';
import { deviceRoutes } from './sessions/deviceRoutes';
import { sessionRoutes } from './sessions/routes';
import { signInPolicyRoutes } from './signInPolicy/routes';
import { strapiCheck } from './strapi/checkStrapi';
import { closeBuiltInAccounts } from './strapi/closeBuiltInAccounts';
import { jwtAad } from './strapi/grants';
import { strapiRoutes } from './strapi/routes';
import { readStrapi } from './strapi/settings';
import { strapiAccounts } from './strapi/strapiAccounts';
import { tables } from './tables';

const auditActions = [
  'session.started',
  'session.ended',
  'session.revoked',
  'session.allEnded',
  'account.renamed',
  'account.addressRequested',
  'account.addressChanged',
  'account.passwordChanged',
  'account.secondFactorEnabled',
  'account.secondFactorRemoved',
  'account.recoveryCodesRenewed',
  'account.recoveryCodeUsed',
  'account.passkeyAdded',
  'account.passkeyRenamed',
  'account.passkeyRemoved',
  'account.identityLinked',
  'account.identityUnlinked',
  'provider.created',
  'provider.changed',
  'provider.deleted',
  'token.created',
  'token.revoked',
  'user.invited',
  'user.joined',
  'user.registered',
  'user.resetLinkIssued',
  'user.passwordReset',
  'signInPolicy.changed',
  'user.addressChanged',
  'user.roleChanged',
  'user.sessionsEnded',
] as const;

declare module '@contract/audit/audit' {
  interface AuditActions {
    auth: (typeof auditActions)[number];
  }
}

/** Who is calling: sessions, passwords, second factors, providers, API tokens and onboarding. */
export const authModule: Module = {
  errorStatuses,
  auditActions,
  tables,
  settings(environment) {
    const strapi = readStrapi(environment);

    return {
      strapi,
      lifetimes: readLifetimes(environment),
      accountSystem: strapi ? strapiAccounts(strapi) : builtInAccounts,
    };
  },
  permissions: { 'settings.manage': [] },
  hooks: [closeBuiltInAccounts, guardRoutes],
  routes: [
    sessionRoutes,
    confirmationRoutes,
    accountRoutes,
    deviceRoutes,
    secondFactorRoutes,
    passkeyRoutes,
    apiTokenRoutes,
    setupRoutes,
    strapiRoutes,
    invitationRoutes,
    registrationRoutes,
    passwordResetRoutes,
    signInPolicyRoutes,
    providerRoutes,
    providerSignInRoutes,
    identityRoutes,
  ],
  jobs: [cleanUpJob],
  sealedColumns: [
    { table: 'secondFactors', column: 'secret', idColumn: 'userId', aadOf: secondFactorAad },
    { table: 'providers', column: 'clientSecret', idColumn: 'id', aadOf: clientSecretAad },
    { table: 'strapiGrants', column: 'sealedJwt', idColumn: 'userId', aadOf: jwtAad },
  ],
  checks: [providersCheck, strapiCheck],
  subscribers: { 'role.deleting': ({ db }, { key }) => assertRoleNotGiven(db, key) },
};
