import type { Resubmission } from '@contract/requests/requestInputs';
import { readGroupIds } from '@server/modules/users';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

import { carryClocks } from '../rules/clock';
import { stepsFor } from '../rules/steps';
import { attachFiles, findAttachable } from '../store/attachments';
import { type ContentInput, readContent, toContent } from '../store/content';
import { withReference } from '../store/series';
import { readType } from '../types/readTypes';
import { readDefinition } from '../types/revisions';
import { beginTransition, finishTransition, withClockStopped } from './transition';

/** Replaces the content and restarts approval, so that no decision applies to changed content. */
export async function resubmitRequest(
  tx: ActorTransaction,
  id: string,
  input: Pick<Resubmission, 'version'> & ContentInput,
): Promise<void> {
  const { db, at } = tx;
  const state = await beginTransition(tx, id, 'resubmitted', input.version);
  const { row } = state;

  const definition = await readDefinition(db, row);
  const { definition: policy } = await readType(db, row.type);
  const groupIds = await readGroupIds(db, row.authorId);
  const { columns, fileIds } = readContent(definition, input, groupIds, row.currency);

  await emit(tx, 'request.filing', { ...toContent(columns), id, actor: tx.actor, type: row.type });

  const { steps: former } = await withClockStopped(tx, state.approval);
  const round = row.round + 1;

  // The fields stay as they were filed, but the steps are those in force now.
  const steps = carryClocks(
    former,
    stepsFor(policy, { ...toContent(columns), groupIds }, definition),
  );

  await db
    .insertInto('formerContents')
    .values({ requestId: id, round: row.round, content: JSON.stringify(toContent(row)) })
    .execute();

  await attachFiles(tx, { id, round }, await findAttachable(tx, fileIds));
  await finishTransition(tx, state, { kind: 'resubmitted', steps }, undefined, {
    ...columns,
    searchText: withReference(columns.searchText, row.reference),
    round,
    submittedAt: at,
  });
}
