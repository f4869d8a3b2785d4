import type { UserEdit } from '@contract/users/userInputs';
import type { Impact } from '@contract/users/users';
import {
  assertNotLastAdmin,
  isJoined,
  mailSecurityNotice,
  revokeLinksOf,
} from '@server/modules/auth';
import {
  assertCanGrantRole,
  findAccount,
  foldIdentifier,
  readGroupIds,
  recordUserAudit,
  setManagers,
  setMemberships,
  updateUser,
  updateUserAccess,
  type UserRow,
} from '@server/modules/users';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import { assertVersion, versionOf } from '@server/platform/http/versions';
import type { ActorTransaction } from '@server/platform/transaction';

/** The audit actions that only an edit records. */
export const userEditActions = ['user.renamed', 'user.usernameChanged'] as const;

/** Covers everything that an edit can change. */
export function userVersionOf(
  { name, email, username, role, managerId }: UserRow,
  groupIds: string[],
): string {
  return versionOf([name, email, username, role, managerId, groupIds]);
}

export async function editUser(
  tx: ActorTransaction,
  user: UserRow,
  edit: UserEdit,
): Promise<Impact> {
  const { name = user.name, email = user.email, username = user.username, role = user.role } = edit;

  assertVersion(edit.expectedVersion, userVersionOf(user, await readGroupIds(tx.db, user.id)));

  await rename(tx, user, name);
  await changeAddress(tx, user, foldIdentifier(email));
  await changeUsername(tx, user, username && foldIdentifier(username));

  const impacts = [
    await changeRole(tx, user, role),
    edit.managerId !== undefined && (await setManagers(tx, new Map([[user.id, edit.managerId]]))),
    edit.groupIds && (await setMemberships(tx, new Map([[user.id, edit.groupIds]]))),
  ];

  return {
    stuckRequests: impacts.reduce((sum, impact) => sum + (impact ? impact.stuckRequests : 0), 0),
  };
}

async function rename(tx: ActorTransaction, user: UserRow, name: string): Promise<void> {
  if (name === user.name) {
    return;
  }

  await updateUser(tx, user.id, { name });
  await recordUserAudit(tx, 'user.renamed', user.id, { name, formerName: user.name });
}

async function changeAddress(tx: ActorTransaction, user: UserRow, email: string): Promise<void> {
  if (email === user.email) {
    return;
  }

  await assertNotTaken(tx, 'email', email);

  // Notify the old address, unless the user was only invited: it may then be a stranger's.
  if (await isJoined(tx.db, user.id)) {
    await mailSecurityNotice(tx, user.id, 'addressChanged', email);
  }

  await updateUser(tx, user.id, { email });
  await revokeLinksOf(tx, user.id);
  await recordUserAudit(tx, 'user.addressChanged', user.id, { formerName: user.email });
}

async function changeUsername(
  tx: ActorTransaction,
  user: UserRow,
  username: string | null,
): Promise<void> {
  if (username === user.username) {
    return;
  }

  if (username !== null) {
    await assertNotTaken(tx, 'username', username);
  }

  await updateUser(tx, user.id, { username });
  await recordUserAudit(tx, 'user.usernameChanged', user.id, {
    username: username ?? '',
    formerName: user.username ?? '',
  });
}

async function changeRole(tx: ActorTransaction, user: UserRow, role: string): Promise<Impact> {
  if (role === user.role) {
    return { stuckRequests: 0 };
  }

  await assertCanGrantRole(tx, role);
  await assertNotLastAdmin(tx, user.id);
  await recordUserAudit(tx, 'user.roleChanged', user.id, { role, formerRole: user.role });

  return updateUserAccess(tx, user.id, { role });
}

async function assertNotTaken(
  { db }: ActorTransaction,
  field: string,
  identifier: string,
): Promise<void> {
  if (await findAccount(db, identifier)) {
    throw invalidInput([fieldError(field, 'taken')]);
  }
}
