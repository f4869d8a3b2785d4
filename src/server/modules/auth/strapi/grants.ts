import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';
import type { Transaction } from '@server/platform/transaction';

import type { StrapiGrantRow } from '../tables';
import { endOf } from './verifyJwt';

export function jwtAad(userId: string): string {
  return `strapi-jwt:${userId}`;
}

export function findGrant(db: Database, userId: string): Promise<StrapiGrantRow | undefined> {
  return db.selectFrom('strapiGrants').selectAll().where('userId', '=', userId).executeTakeFirst();
}

/** Stores the user's latest JWT, encrypted, to revalidate them with Strapi later. */
export async function saveGrant(
  { db, at, context }: Transaction,
  userId: string,
  jwt: string,
): Promise<void> {
  const grant = {
    sealedJwt: context.secrets.seal(jwt, jwtAad(userId)),
    checkedAt: at,
    expiresAt: endOf(jwt),
  };

  await db
    .insertInto('strapiGrants')
    .values({ userId, mappedRole: null, ...grant })
    .onConflict((conflict) => conflict.column('userId').doUpdateSet(grant))
    .execute();
}

export function jwtOf({ secrets }: Context, grant: StrapiGrantRow): string {
  return secrets.open(grant.sealedJwt, jwtAad(grant.userId));
}

export async function secondsGranted({ db, at }: Transaction, userId: string): Promise<number> {
  const grant = await findGrant(db, userId);

  return Math.max(0, Math.floor(((grant?.expiresAt ?? 0) - at) / 1000));
}
