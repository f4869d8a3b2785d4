import type { User } from '@contract/auth/session';
import { recordAudits } from '@server/modules/audit';
import {
  findAccount,
  insertUsers,
  permissionsColumn,
  recordUserAudit,
  toUser,
} from '@server/modules/users';
import { insertMany } from '@server/platform/db/insertMany';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput, notFound } from '@server/platform/errors/HttpError';
import { queueMails } from '@server/platform/mail/queueMail';
import type { ActorTransaction } from '@server/platform/transaction';

import { accountMail } from '../accountMail';
import { isJoined } from '../identities/identities';
import { lifetimesOf } from '../lifetimes';
import { buildLink, revokeLinksOf } from '../links/links';

export interface Invitee {
  email: string;
  name: string;
  role: string;
}

export interface Invitation {
  user: User;
  /** The whole URL. Whoever holds it can take the account. */
  link: string;
}

/** Creates an account with no password, and mails its link if there is an SMTP server. */
export async function inviteUser(tx: ActorTransaction, invitee: Invitee): Promise<Invitation> {
  if (await findAccount(tx.db, invitee.email)) {
    throw invalidInput([fieldError('email', 'taken')]);
  }

  const [invitation] = await inviteUsers(tx, [invitee]);

  return invitation as Invitation;
}

/** Bulk version of `inviteUser`. The caller must ensure that every address is new. */
export async function inviteUsers(
  tx: ActorTransaction,
  invitees: Invitee[],
): Promise<Invitation[]> {
  const users = await insertUsers(
    tx,
    invitees.map((invitee) => ({ ...invitee, passwordHash: null })),
  );

  await recordAudits(
    tx,
    users.map(({ id, email, role }) => ({
      action: 'user.invited',
      subject: { id, name: email },
      details: { role },
    })),
  );

  return sendInvitations(tx, users);
}

/** Replaces the link of someone who has not joined yet. */
export async function reinvite(tx: ActorTransaction, userId: string): Promise<Invitation> {
  const row = await tx.db
    .selectFrom('users')
    .selectAll()
    .select(permissionsColumn())
    .where('id', '=', userId)
    .where('deactivatedAt', 'is', null)
    .executeTakeFirstOrThrow(notFound);

  if (await isJoined(tx.db, userId)) {
    throw new HttpError('already_joined', 'This user has already joined.');
  }

  await revokeLinksOf(tx, userId, 'invitation');
  await recordUserAudit(tx, 'user.invited', userId, { role: row.role });

  const [invitation] = await sendInvitations(tx, [toUser(row)]);

  return invitation as Invitation;
}

async function sendInvitations(tx: ActorTransaction, users: User[]): Promise<Invitation[]> {
  const { db, actor } = tx;
  const count = lifetimesOf(tx.context.settings).invitationDays;
  const drafts = users.map((user) => ({
    user,
    ...buildLink(tx, { purpose: 'invitation', user }),
  }));

  await insertMany(
    db,
    'links',
    drafts.map(({ row }) => row),
  );

  await queueMails(
    tx,
    drafts.map(({ user, path }) => ({
      // Until they have a language of their own, the inviter's is the best guess.
      recipient: { email: user.email, language: user.language ?? actor.language },
      template: accountMail('invitation', path, { name: actor.name, count }),
    })),
  );

  return drafts.map(({ user, url }) => ({ user, link: url }));
}
