import type { AccountChange } from '@contract/auth/accountInputs';
import type { User } from '@contract/auth/session';
import { recordUserAudit, updateUser } from '@server/modules/users';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

export async function changeAccount(tx: ActorTransaction, input: AccountChange): Promise<User> {
  const { actor } = tx;
  const { name = actor.name, language = actor.language } = input;

  if (language !== actor.language) {
    await updateUser(tx, actor.id, { language });
  }

  if (name !== actor.name) {
    await updateUser(tx, actor.id, { name });
    await recordUserAudit(tx, 'account.renamed', actor.id, { formerName: actor.name });
  }

  await emit(tx, 'account.changed', { userIds: [actor.id] });

  return { ...actor, name, language };
}
