import type { User } from '@contract/auth/session';
import { recordAudit, toAuditRow } from '@server/modules/audit/recordAudit';
import { permissionsColumn } from '@server/modules/users/roles';
import { findAccount, newUserRow, toUser } from '@server/modules/users/users';
import type { Change } from '@server/platform/Change';
import { insertMany } from '@server/platform/db/insertMany';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, notFound, HttpError } from '@server/platform/errors/HttpError';
import { queueMails } from '@server/platform/mail/queueMail';

import { isJoined } from '../identities/identities';
import { draftLink, revokeLinksOf } from '../links/links';
import { invitationTemplate } from './invitationTemplate';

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
export async function inviteUser(change: Change, invitee: Invitee): Promise<Invitation> {
  if (await findAccount(change.db, invitee.email)) {
    throw invalidInput([fieldError('email', 'taken')]);
  }

  const [invitation] = await inviteUsers(change, [invitee]);

  return invitation as Invitation;
}

/** The same for thousands, in a few statements. The caller sees to it that every address is new. */
export async function inviteUsers(change: Change, invitees: Invitee[]): Promise<Invitation[]> {
  const { db, at } = change;
  const rows = invitees.map((invitee) => newUserRow({ ...invitee, passwordHash: null }, at));

  const entries = rows.map(({ id, email, role }) =>
    toAuditRow(change, 'user.invited', { id, name: email }, { role }),
  );

  await insertMany(db, 'users', rows);
  await insertMany(db, 'auditEntries', entries);

  const roles = await db.selectFrom('roles').select(['key', 'permissions']).execute();
  const granted = new Map(roles.map(({ key, permissions }) => [key, permissions]));
  const users = rows.map((row) => toUser({ ...row, permissions: granted.get(row.role) ?? '[]' }));

  return sendInvitations(change, users);
}

/** Replaces the link of someone who has not joined yet. */
export async function reinvite(change: Change, userId: string): Promise<Invitation> {
  const row = await change.db
    .selectFrom('users')
    .selectAll()
    .select(permissionsColumn())
    .where('id', '=', userId)
    .where('deactivatedAt', 'is', null)
    .executeTakeFirstOrThrow(notFound);

  if (await isJoined(change.db, userId)) {
    throw new HttpError('already_joined', 'This user has already joined.');
  }

  await revokeLinksOf(change, userId, 'invitation');
  await recordAudit(change, 'user.invited', userId, { role: row.role });

  const [invitation] = await sendInvitations(change, [toUser(row)]);

  return invitation as Invitation;
}

async function sendInvitations(change: Change, users: User[]): Promise<Invitation[]> {
  const { db, actor } = change;
  const drafts = users.map((user) => ({
    user,
    ...draftLink(change, { purpose: 'invitation', user }),
  }));

  await insertMany(
    db,
    'links',
    drafts.map(({ row }) => row),
  );

  await queueMails(
    change,
    drafts.map(({ user, path }) => ({
      // Until they have a language of their own, the inviter's is the best guess.
      recipient: { email: user.email, language: user.language ?? actor.language },
      template: invitationTemplate(actor, path),
    })),
  );

  return drafts.map(({ user, url }) => ({ user, link: url }));
}
