import type { Site } from '@contract/bootstrap';
import { accountSystemOf, findRelyingParty, lifetimesOf } from '@server/modules/auth';
import { hasSampleData } from '@server/modules/sampleData';
import { hasUsers } from '@server/modules/users';
import type { Context } from '@server/platform/context';

export async function describeSite(context: Context): Promise<Site> {
  const { db, settings } = context;

  return {
    maxUploadBytes: settings.maxUploadBytes,
    needsSetup: !(await hasUsers(db)),
    hasSampleData: await hasSampleData(db),
    canSendMail: settings.smtpUrl !== undefined,
    hasDevTools: settings.hasDevTools,
    ...lifetimesOf(settings),
    passkeyOrigin: findRelyingParty(context)?.origin,
    mailInboxUrl: settings.mailInboxUrl,
    ...(await accountSystemOf(settings).describeSignIn(context)),
  };
}
