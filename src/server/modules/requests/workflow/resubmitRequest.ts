import type { Resubmission } from '@contract/requests/requestInputs';
import { announceToFormerReaders } from '@server/modules/notifications/live/announceRequest';
import type { Change } from '@server/platform/Change';

import { saveAudience } from '../audiences';
import { stepsFor } from '../rules/steps';
import { attachFiles } from '../store/attachments';
import { type ContentInput, readContent, toContent } from '../store/content';
import { readDefinition } from '../types/revisions';
import { beginTransition, finishTransition } from './transition';

/** Replaces the content and starts approval again, so that no signature outlives what it signed. */
export async function resubmitRequest(
  change: Change,
  id: string,
  input: Pick<Resubmission, 'version'> & ContentInput,
): Promise<void> {
  const { db, at } = change;
  const situation = await beginTransition(change, id, 'resubmitted', input.version);
  const { row } = situation;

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

  await attachFiles(change, { id, round }, fileIds);
  await announceToFormerReaders(change, situation.row);
  await finishTransition(change, situation, { kind: 'resubmitted', steps });
}
