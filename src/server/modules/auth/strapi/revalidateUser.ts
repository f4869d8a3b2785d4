import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { findActiveUser } from '@server/modules/users/users';
import type { StrapiGrantRow } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import { withTransaction } from '@server/platform/transaction';

import { endSessionsOf } from '../sessions/sessions';
import { findGrant, jwtOf } from './grants';
import type { StrapiSettings } from './settings';
import { followRole, mapRole } from './syncRole';
import { verifyJwt } from './verifyJwt';

const CHECK_EVERY_MS = 60 * 1000;

const checksUnderWay = new Map<string, Promise<void>>();

/** Before a session or an API token is let in. Strapi is asked at most once a minute per user. */
export async function revalidateUser(context: Context, userId: string): Promise<boolean> {
  const { db, now, settings } = context;

  if (!settings.strapi) {
    return true;
  }

  let grant = await findGrant(db, userId);

  if (grant && grant.expiresAt > now() && now() - grant.checkedAt >= CHECK_EVERY_MS) {
    const check =
      checksUnderWay.get(userId) ??
      askStrapi(context, settings.strapi, grant).finally(() => checksUnderWay.delete(userId));

    checksUnderWay.set(userId, check);
    await check;
    grant = await findGrant(db, userId);
  }

  return grant !== undefined && grant.expiresAt > now();
}

async function askStrapi(
  context: Context,
  strapi: StrapiSettings,
  grant: StrapiGrantRow,
): Promise<void> {
  const { userId, sealedJwt } = grant;
  const answer = await hearOf(context, strapi, grant);

  await withTransaction(context, async (work) => {
    // A sign-in may have brought a newer JWT meanwhile, of which the answer says nothing.
    const isLatest = await work.db
      .updateTable('strapiGrants')
      .set({ checkedAt: work.at, ...(answer === undefined && { expiresAt: 0 }) })
      .where((where) => where.and({ userId, sealedJwt }))
      .returning('userId')
      .executeTakeFirst();
    const actor = isLatest && (await findActiveUser(work.db, userId));

    if (!actor || answer === 'no answer') {
      return;
    }

    if (answer) {
      await followRole({ ...work, actor }, await mapRole(work.db, strapi, answer));
    } else {
      await endSessionsOf(work, userId);
      await recordAudit(work, 'user.sessionsEnded', userId);
    }
  });
}

/** An outage of Strapi stops nobody's work. A JWT that cannot be decrypted vouches for nobody. */
async function hearOf(
  context: Context,
  strapi: StrapiSettings,
  grant: StrapiGrantRow,
): Promise<Awaited<ReturnType<typeof verifyJwt>> | 'no answer'> {
  try {
    return await verifyJwt(strapi, jwtOf(context, grant));
  } catch (error) {
    if (!(error instanceof HttpError)) {
      throw error;
    }

    return error.code === 'strapi_unreachable' ? 'no answer' : undefined;
  }
}
