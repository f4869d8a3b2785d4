import { sql } from 'kysely';

import { organisationLimits } from '@contract/organisationLimits';
import type { NewComment } from '@contract/requests/requestInputs';
import { findActiveUser, foldIdentifier, hasPermission } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, notFound } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { concerns, visibleTo } from '../access';
import { keepReaders } from '../store/approvers';
import { recordTimelineEntry } from '../store/timeline';

const MENTION = /(?<![\p{L}\p{N}])@([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}._-]*[\p{L}\p{M}\p{N}])?)/gu;

/** Does not bump the version, so that a comment does not conflict with a concurrent decision. */
export async function commentOnRequest(
  tx: ActorTransaction,
  id: string,
  { comment, mentionIds = [], share = false }: NewComment,
): Promise<void> {
  const { db, actor } = tx;
  const { isConcerned } = await db
    .selectFrom('requests')
    .select(sql`${concerns(actor)}`.as('isConcerned'))
    .where('id', '=', id)
    .where(visibleTo(actor))
    .executeTakeFirstOrThrow(notFound);

  const isGuest = !isConcerned && !hasPermission(actor, 'requests.oversee');

  await db.updateTable('requests').set({ updatedAt: tx.at }).where('id', '=', id).execute();
  await shareWith(tx, id, mentionIds, share && !isGuest);
  await recordTimelineEntry(tx, id, {
    kind: 'commented',
    comment,
    isGuest,
    mentionIds: [...mentionIds, ...(await findMentioned(db, comment))],
  });
}

/** A mention gives access only when the writer says so, and the timeline then shows it. */
async function shareWith(
  tx: ActorTransaction,
  id: string,
  userIds: string[],
  isAllowed: boolean,
): Promise<void> {
  const readerIds = await keepReaders(tx, id, userIds);

  for (const userId of new Set(userIds.filter((each) => !readerIds.includes(each)))) {
    const user = await findActiveUser(tx.db, userId);

    if (!user || !isAllowed) {
      throw invalidInput([
        fieldError('mentionIds', user ? 'cannot_read' : 'invalid', user && { name: user.name }),
      ]);
    }

    await recordTimelineEntry(tx, id, { kind: 'shared', assigneeId: userId });
  }
}

/** The users whose `@username` is in the text. They are told only if they can read the request. */
async function findMentioned(db: Database, comment: string): Promise<string[]> {
  const names = [...comment.matchAll(MENTION)]
    .slice(0, organisationLimits.mentions)
    .map(([, name = '']) => foldIdentifier(name));
  const users =
    names.length === 0
      ? []
      : await db.selectFrom('users').select('id').where('username', 'in', names).execute();

  return users.map((user) => user.id);
}
