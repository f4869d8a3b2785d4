import type { Site } from '@contract/http/bootstrap';
import { listOffered } from '@server/modules/auth/providers/providers';
import {
  allowsRegistration,
  readSignInPolicy,
} from '@server/modules/auth/signInPolicy/signInPolicy';
import { describeStrapi } from '@server/modules/auth/strapi/describeStrapi';
import { hasUsers } from '@server/modules/users/users';
import type { Database } from '@server/platform/db/tables';

import type { Context } from '../openContext';

export async function describeSite({ db, settings }: Context): Promise<Site> {
  const sampleDataMark = await db
    .selectFrom('siteValues')
    .select('name')
    .where('name', '=', 'hasSampleData')
    .executeTakeFirst();

  const canSendMail = settings.smtpUrl !== undefined;

  return {
    maxUploadBytes: settings.maxUploadBytes,
    needsSetup: !(await hasUsers(db)),
    hasSampleData: sampleDataMark !== undefined,
    canSendMail,
    canRegister: canSendMail && allowsRegistration(await readSignInPolicy(db)),
    providers: await listOffered(db),
    hasDevTools: settings.hasDevTools,
    mailInboxUrl: settings.mailInboxUrl,
    ...(settings.strapi && describeStrapi(settings.strapi)),
  };
}

export async function markSampleData(db: Database): Promise<void> {
  await db.insertInto('siteValues').values({ name: 'hasSampleData', value: 'true' }).execute();
}
