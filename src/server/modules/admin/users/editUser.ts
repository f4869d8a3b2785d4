import type { UserEdit } from '@contract/users/userInputs';
import type { Impact } from '@contract/users/users';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { isJoined } from '@server/modules/auth/identities/identities';
import { revokeLinksOf } from '@server/modules/auth/links/links';
import { mailSecurityNotice } from '@server/modules/auth/securityMail';
import { watchStuckRequests } from '@server/modules/requests/workflow/stuckRequests';
import { assertNotLastAdmin, assertCanGrantRole } from '@server/modules/users/authorize';
import { findAccount, foldIdentifier } from '@server/modules/users/users';
import type { Change } from '@server/platform/Change';
import type { UserRow } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import { toSearchText } from '@server/platform/lists/search';

export async function editUser(change: Change, user: UserRow, edit: UserEdit): Promise<Impact> {
  const { name = user.name, email = user.email, username = user.username, role = user.role } = edit;

  await rename(change, user, name);
  await changeAddress(change, user, foldIdentifier(email));
  await changeUsername(change, user, username && foldIdentifier(username));

  return { stuckRequests: await changeRole(change, user, role) };
}

async function rename(change: Change, user: UserRow, name: string): Promise<void> {
  if (name === user.name) {
    return;
  }

  await update(change, user, { name, searchText: toSearchText(name) });
  await recordAudit(change, 'user.renamed', user.id, { name, formerName: user.name });
}

async function changeAddress(change: Change, user: UserRow, email: string): Promise<void> {
  if (email === user.email) {
    return;
  }

  await refuseIfTaken(change, 'email', email);

  // To the old address, unless that only ever had an invitation, and may be a stranger's.
  if (await isJoined(change.db, user.id)) {
    await mailSecurityNotice(change, user.id, 'addressChanged', email);
  }

  await update(change, user, { email });
  await revokeLinksOf(change, user.id);
  await recordAudit(change, 'user.addressChanged', user.id, { formerName: user.email });
}

async function changeUsername(
  change: Change,
  user: UserRow,
  username: string | null,
): Promise<void> {
  if (username === user.username) {
    return;
  }

  if (username !== null) {
    await refuseIfTaken(change, 'username', username);
  }

  await update(change, user, { username });
  await recordAudit(change, 'user.usernameChanged', user.id, {
    username: username ?? '',
    formerName: user.username ?? '',
  });
}

async function changeRole(change: Change, user: UserRow, role: string): Promise<number> {
  if (role === user.role) {
    return 0;
  }

  await assertCanGrantRole(change, role);
  await assertNotLastAdmin(change, user.id);
  await recordAudit(change, 'user.roleChanged', user.id, { role, formerRole: user.role });

  return watchStuckRequests(change, () => update(change, user, { role }));
}

async function refuseIfTaken({ db }: Change, field: string, identifier: string): Promise<void> {
  if (await findAccount(db, identifier)) {
    throw invalidInput([fieldError(field, 'taken')]);
  }
}

async function update({ db }: Change, { id }: UserRow, values: Partial<UserRow>): Promise<void> {
  await db.updateTable('users').set(values).where('id', '=', id).execute();
}
