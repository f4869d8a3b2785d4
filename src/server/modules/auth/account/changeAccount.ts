import type { AccountChange } from '@contract/auth/accountInputs';
import type { User } from '@contract/auth/session';
import { readAccount, recordUserAudit, toUser, updateUser } from '@server/modules/users';
import { publish } from '@server/platform/events/liveEvents';
import { assertVersion } from '@server/platform/http/versions';
import type { ActorTransaction } from '@server/platform/transaction';

export async function changeAccount(tx: ActorTransaction, input: AccountChange): Promise<User> {
  const actor = toUser(await readAccount(tx.db, tx.actor.id));
  const { name = actor.name, language = actor.language } = input;

  assertVersion(input.expectedName, actor.name);

  if (language !== actor.language) {
    await updateUser(tx, actor.id, { language });
  }

  if (name !== actor.name) {
    await updateUser(tx, actor.id, { name });
    await recordUserAudit(tx, 'account.renamed', actor.id, { formerName: actor.name });
  }

  publish(tx, { type: 'account' }, [actor.id]);

  return { ...actor, name, language };
}
