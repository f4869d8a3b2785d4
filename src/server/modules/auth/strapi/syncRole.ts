import type { BuiltInRole } from '@contract/permissions';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { publish } from '@server/modules/notifications/live/publish';
import { watchStuckRequests } from '@server/modules/requests/workflow/stuckRequests';
import { announceUsers, isLastAdmin } from '@server/modules/users/authorize';
import { findRole } from '@server/modules/users/roles';
import type { Change } from '@server/platform/Change';
import type { Database } from '@server/platform/db/tables';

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

export async function rememberRole(
  { db, actor }: Change,
  mappedRole: string | null,
): Promise<void> {
  await db.updateTable('strapiGrants').set({ mappedRole }).where('userId', '=', actor.id).execute();
}

/** Follows a change in Strapi only, so that a role which an admin gave here lasts until then. */
export async function followRole(change: Change, mappedRole: string | null): Promise<void> {
  const { actor: user, ...work } = change;
  const grant = await findGrant(work.db, user.id);
  const role = mappedRole ?? UNMAPPED_ROLE;

  if (grant?.mappedRole === mappedRole) {
    return;
  }

  if (role !== user.role) {
    // Nothing is remembered, so the change follows once there is another admin.
    if (await isLastAdmin(work, user.id)) {
      return;
    }

    await watchStuckRequests(change, () =>
      work.db.updateTable('users').set({ role }).where('id', '=', user.id).execute(),
    );
    await recordAudit(work, 'user.roleChanged', user.id, { role, formerRole: user.role });
    await announceUsers(work);
    publish(work, { event: { type: 'account' }, to: [user.id] });
  }

  await rememberRole(change, mappedRole);
}
