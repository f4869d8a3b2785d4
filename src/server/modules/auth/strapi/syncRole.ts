import type { BuiltInRole } from '@contract/permissions';
import {
  findRole,
  publishUsersChanged,
  recordUserAudit,
  updateUserAccess,
} from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction } from '@server/platform/transaction';

import { isLastAdmin } from '../lastAdmin';
import { findGrant } from './grants';
import type { StrapiSettings } from './settings';
import type { StrapiUser } from './verifyJwt';

export const UNMAPPED_ROLE: BuiltInRole = 'requester';

export async function mapRole(
  db: Database,
  { roles }: StrapiSettings,
  { role }: StrapiUser,
): Promise<string | null> {
  const key = role ? roles.get(role.type) : undefined;

  return key !== undefined && (await findRole(db, key)) ? key : null;
}

export async function saveMappedRole(
  { db, actor }: ActorTransaction,
  mappedRole: string | null,
): Promise<void> {
  await db.updateTable('strapiGrants').set({ mappedRole }).where('userId', '=', actor.id).execute();
}

/** Applies only when the Strapi role has changed, so a role assigned here lasts until then. */
export async function syncRole(
  { actor: user, ...tx }: ActorTransaction,
  mappedRole: string | null,
): Promise<void> {
  const grant = await findGrant(tx.db, user.id);
  const role = mappedRole ?? UNMAPPED_ROLE;

  if (grant?.mappedRole === mappedRole) {
    return;
  }

  if (role !== user.role) {
    // The mapped role is not saved, so the change is applied once there is another admin.
    if (await isLastAdmin(tx, user.id)) {
      return;
    }

    await updateUserAccess({ ...tx, actor: user }, user.id, { role });
    await recordUserAudit(tx, 'user.roleChanged', user.id, { role, formerRole: user.role });
    await publishUsersChanged(tx);
    publish(tx, { type: 'account' }, [user.id]);
  }

  await saveMappedRole({ ...tx, actor: user }, mappedRole);
}
