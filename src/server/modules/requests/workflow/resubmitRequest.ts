import type { Resubmission } from '@contract/requests/requestInputs';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

import { saveAudience } from '../audiences';
import { stepsFor } from '../rules/steps';
import { attachFiles, findAttachable } from '../store/attachments';
import { type ContentInput, readContent, toContent } from '../store/content';
import { readDefinition } from '../types/revisions';
import { beginTransition, finishTransition } from './transition';

/** Replaces the content and restarts approval, so that no signature applies to changed content. */
export async function resubmitRequest(
  tx: ActorTransaction,
  id: string,
  input: Pick<Resubmission, 'version'> & ContentInput,
): Promise<void> {
  const { db, at } = tx;
  const state = await beginTransition(tx, id, 'resubmitted', input.version);
  const { row } = state;

  const definition = await readDefinition(db, row);
  const { columns, fileIds } = readContent(definition, input, row.currency);
  const steps = stepsFor(definition, columns);
  const round = row.round + 1;

  await db
    .insertInto('formerContents')
    .values({ requestId: id, round: row.round, content: JSON.stringify(toContent(row)) })
    .execute();

  await db
    .updateTable('requests')
    .set({ ...columns, round, readersId: await saveAudience(db, steps), submittedAt: at })
    .where('id', '=', id)
    .execute();

  await attachFiles(tx, { id, round }, await findAttachable(tx, fileIds));
  await emit(tx, 'request.readersChanged', { id, formerReadersId: row.readersId });
  await finishTransition(tx, state, { kind: 'resubmitted', steps });
}
