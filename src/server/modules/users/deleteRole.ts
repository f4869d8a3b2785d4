import { recordAudit } from '@server/modules/audit';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import { emit } from '@server/platform/events/events';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction } from '@server/platform/transaction';

import { reauthorize } from './authorize';
import { readChangeable } from './saveRole';

export async function deleteRole(requested: ActorTransaction, key: string): Promise<void> {
  const tx = await reauthorize(requested, 'roles.manage');
  const { db } = tx;
  const { name } = await readChangeable(tx, key);

  await assertNoHolders(db, key);
  await emit(tx, 'role.deleting', { key });

  await db.deleteFrom('roles').where('key', '=', key).execute();
  await recordAudit(tx, 'role.deleted', key, { name });
  publish(tx, { type: 'roles' }, 'everyone');
}

async function assertNoHolders(db: Database, key: string): Promise<void> {
  const holder = await db
    .selectFrom('users')
    .select('id')
    .where('role', '=', key)
    .limit(1)
    .executeTakeFirst();

  if (holder) {
    throw new HttpError('role_has_users', 'Users, active or not, still have this role.');
  }
}
