import type { Site } from '@contract/bootstrap';

import type { Context } from '../context';
import type { Database } from '../db/tables';
import { listOffered } from '../providers/providers';
import { allowsRegistration, readSignInPolicy } from '../signInPolicy/signInPolicy';
import { describeStrapi } from '../strapi/describeStrapi';
import { hasUsers } from '../users/users';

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
