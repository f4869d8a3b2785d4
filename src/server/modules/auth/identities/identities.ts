import { type Expression, expressionBuilder, type SqlBool } from 'kysely';

import { recordUserAudit } from '@server/modules/users';
import type { Database, Tables } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { revokeLinksOf } from '../links/links';
import { mailSecurityNotice } from '../securityMail';

/** A user's identity in an external system. Only `provider` and `subject` identify them. */
export interface ExternalIdentity {
  provider: string;
  subject: string;
  email?: string;
  isEmailVerified: boolean;
  name?: string;
}

const users = expressionBuilder<Tables, 'users'>();

const hasPassword = users('users.passwordHash', 'is not', null);

const ownIdentities = users
  .selectFrom('identities')
  .select('identities.subject')
  .whereRef('identities.userId', '=', 'users.id');

const disabledProviders = users
  .selectFrom('providers')
  .select('providers.id')
  .where('providers.isEnabled', '=', 0);

/** A condition on `users`: they have a password or an identity, so are not merely invited. */
export const hasJoined: Expression<SqlBool> = hasPassword.or(users.exists(ownIdentities));

/** A condition on `users`: they have a password, or an identity whose provider is not turned off. */
export const canSignIn: Expression<SqlBool> = hasPassword.or(
  users.exists(ownIdentities.where('identities.provider', 'not in', disabledProviders)),
);

/** A condition on `users`: they have an identity at this provider. */
export function hasIdentityAt(provider: string): Expression<SqlBool> {
  return users.exists(ownIdentities.where('identities.provider', '=', provider));
}

export async function isJoined(db: Database, userId: string): Promise<boolean> {
  const row = await db
    .selectFrom('users')
    .select('id')
    .where('id', '=', userId)
    .where(hasJoined)
    .executeTakeFirst();

  return row !== undefined;
}

export async function findOwnerId(
  db: Database,
  { provider, subject }: ExternalIdentity,
): Promise<string | undefined> {
  const row = await db
    .selectFrom('identities')
    .select('userId')
    .where('provider', '=', provider)
    .where('subject', '=', subject)
    .executeTakeFirst();

  return row?.userId;
}

/** Links the identity to `tx.actor`, who may have one per provider. */
export async function linkIdentity(
  tx: ActorTransaction,
  identity: ExternalIdentity,
): Promise<void> {
  const { db, actor, at } = tx;
  const { provider, subject, email, name } = identity;

  if ((await findOwnerId(db, identity)) === actor.id) {
    return;
  }

  const hadJoined = await isJoined(db, actor.id);

  const inserted = await db
    .insertInto('identities')
    .values({ provider, subject, userId: actor.id, label: email ?? name ?? subject, createdAt: at })
    .onConflict((conflict) => conflict.doNothing())
    .returning('subject')
    .executeTakeFirst();

  if (!inserted) {
    throw new HttpError(
      'identity_taken',
      'That identity belongs to another account, or this account has another at that provider.',
    );
  }

  await recordUserAudit(tx, 'account.identityLinked', actor.id, { provider });

  if (hadJoined) {
    await mailSecurityNotice(tx, actor.id, 'identityLinked', provider);
  } else {
    await revokeLinksOf(tx, actor.id, 'invitation');
  }
}
