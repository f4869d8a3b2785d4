import type { Settings } from '@server/platform/config/settings';
import { digest, newToken } from '@server/platform/crypto/tokens';
import type { Database } from '@server/platform/db/tables';
import { DAY_MS, HOUR_MS } from '@server/platform/durations';
import { HttpError } from '@server/platform/errors/HttpError';
import type { Transaction } from '@server/platform/transaction';

import { lifetimesOf } from '../lifetimes';
import type { LinkRow } from '../tables';

/** The page that each kind of link opens. */
const pages = {
  invitation: '/accept-invitation',
  registration: '/confirm-registration',
  passwordReset: '/reset-password',
  emailChange: '/confirm-email',
} as const;

export type Purpose = keyof typeof pages;

function lifeMsOf(purpose: Purpose, settings: Settings): number {
  return purpose === 'invitation' ? lifetimesOf(settings).invitationDays * DAY_MS : HOUR_MS;
}

export interface NewLink {
  purpose: Purpose;
  /**
   * The link is revoked if the user is deactivated or changes address. No `id` if there is no
   * account.
   */
  user: { id?: string; email: string };
  data?: Record<string, string>;
}

export interface IssuedLink {
  /** For an email. The token is in the fragment, which no server or proxy logs. */
  path: string;
  url: string;
}

export interface Link {
  userId: string | null;
  email: string;
  data: Record<string, string>;
}

/** Builds a link, which becomes valid when its row is stored. */
export function buildLink(
  { at, context }: Transaction,
  { purpose, user, data = {} }: NewLink,
): IssuedLink & { row: LinkRow } {
  const token = newToken();
  const path = `${pages[purpose]}#token=${token}`;

  const row: LinkRow = {
    tokenHash: digest(token),
    purpose,
    userId: user.id ?? null,
    email: user.email,
    data: JSON.stringify(data),
    expiresAt: at + lifeMsOf(purpose, context.settings),
  };

  return { path, url: context.origin + path, row };
}

export async function issueLink(tx: Transaction, link: NewLink): Promise<IssuedLink> {
  const { row, ...issued } = buildLink(tx, link);

  await tx.db.insertInto('links').values(row).execute();

  return issued;
}

export function invalidLink(): HttpError {
  return new HttpError('link_invalid', 'This link is wrong, expired, replaced or used.');
}

/** Throws for an invalid or expired link. Does not consume it. */
export async function readLink(
  { db, at }: { db: Database; at: number },
  purpose: Purpose,
  token: string,
): Promise<Link> {
  const { userId, email, data } = await db
    .selectFrom('links')
    .leftJoin('users', 'users.id', 'links.userId')
    .select(['links.userId', 'links.email', 'links.data'])
    .where('links.tokenHash', '=', digest(token))
    .where('links.purpose', '=', purpose)
    .where('links.expiresAt', '>', at)
    .where('users.deactivatedAt', 'is', null)
    .where((where) =>
      where('links.userId', 'is', null).or('users.email', '=', where.ref('links.email')),
    )
    .executeTakeFirstOrThrow(invalidLink);

  return { userId, email, data: JSON.parse(data) as Link['data'] };
}

/** Call it only from a POST, because mail scanners open links. A rollback leaves the link valid. */
export async function consumeLink(tx: Transaction, purpose: Purpose, token: string): Promise<Link> {
  const link = await readLink(tx, purpose, token);

  // Of two transactions that have both read it, only one deletes it.
  await tx.db
    .deleteFrom('links')
    .where('tokenHash', '=', digest(token))
    .returning('tokenHash')
    .executeTakeFirstOrThrow(invalidLink);

  return link;
}

/** All of the user's links, or those with one purpose. */
export async function revokeLinksOf(
  { db }: Transaction,
  userId: string,
  purpose?: Purpose,
): Promise<void> {
  await db
    .deleteFrom('links')
    .where((where) => where.and({ userId, ...(purpose && { purpose }) }))
    .execute();
}

export async function deleteExpiredLinks(db: Database, now: number): Promise<void> {
  await db.deleteFrom('links').where('expiresAt', '<=', now).execute();
}
