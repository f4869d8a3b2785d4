import { findActiveUser, recordUserAudit } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { MINUTE_MS } from '@server/platform/durations';
import { HttpError } from '@server/platform/errors/HttpError';
import { withTransaction } from '@server/platform/transaction';

import { endSessionsOf } from '../sessions/sessions';
import type { StrapiGrantRow } from '../tables';
import { findGrant, jwtOf } from './grants';
import type { StrapiSettings } from './settings';
import { mapRole, syncRole } from './syncRole';
import { verifyJwt } from './verifyJwt';

const CHECK_EVERY_MS = MINUTE_MS;

const checksUnderWay = new Map<string, Promise<void>>();

/**
 * Runs before a session or an API token is accepted. Calls Strapi at most once a minute per user.
 */
export async function revalidateUser(
  context: Context,
  strapi: StrapiSettings,
  userId: string,
): Promise<boolean> {
  const { db, now } = context;

  let grant = await findGrant(db, userId);

  if (grant && grant.expiresAt > now() && now() - grant.checkedAt >= CHECK_EVERY_MS) {
    const check =
      checksUnderWay.get(userId) ??
      revalidate(context, strapi, grant).finally(() => checksUnderWay.delete(userId));

    checksUnderWay.set(userId, check);
    await check;
    grant = await findGrant(db, userId);
  }

  return grant !== undefined && grant.expiresAt > now();
}

async function revalidate(
  context: Context,
  strapi: StrapiSettings,
  grant: StrapiGrantRow,
): Promise<void> {
  const { userId, sealedJwt } = grant;
  const strapiUser = await fetchStrapiUser(context, strapi, grant);

  await withTransaction(context, async (tx) => {
    // A sign-in may have stored a newer JWT meanwhile, to which this result does not apply.
    const isLatest = await tx.db
      .updateTable('strapiGrants')
      .set({ checkedAt: tx.at, ...(strapiUser === undefined && { expiresAt: 0 }) })
      .where((where) => where.and({ userId, sealedJwt }))
      .returning('userId')
      .executeTakeFirst();
    const actor = isLatest && (await findActiveUser(tx.db, userId));

    if (!actor || strapiUser === 'unreachable') {
      return;
    }

    if (strapiUser) {
      await syncRole({ ...tx, actor }, await mapRole(tx.db, strapi, strapiUser));
    } else {
      await endSessionsOf(tx, userId);
      await recordUserAudit(tx, 'user.sessionsEnded', userId);
    }
  });
}

/** A Strapi outage signs nobody out. A JWT that cannot be decrypted counts as invalid. */
async function fetchStrapiUser(
  context: Context,
  strapi: StrapiSettings,
  grant: StrapiGrantRow,
): Promise<Awaited<ReturnType<typeof verifyJwt>> | 'unreachable'> {
  try {
    return await verifyJwt(strapi, jwtOf(context, grant));
  } catch (error) {
    if (!(error instanceof HttpError)) {
      throw error;
    }

    return error.code === 'strapi_unreachable' ? 'unreachable' : undefined;
  }
}
