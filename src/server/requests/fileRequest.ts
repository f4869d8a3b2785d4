import type { NewRequest } from '@contract/inputs/requests';
import type { RequestType } from '@contract/requestTypes';

import type { Change } from '../changes/Change';
import { newId } from '../db/ids';
import type { Database } from '../db/tables';
import { fieldFault } from '../problems/fieldFaults';
import { invalidInput, ProblemError } from '../problems/ProblemError';
import { findType } from '../requestTypes/readTypes';
import { attachFiles } from './attachments';
import { saveAudience } from './audiences';
import { type ContentInput, readContent } from './content';
import { countOne } from './counters';
import { addQueueTotals, queueTotalsOf } from './queueTotals';
import { stepsFor } from './steps';
import { recordEvent } from './timeline';

type TypeChoice = Pick<NewRequest, 'type' | 'typeRevision'>;

/** Returns the new request's id. */
export async function fileRequest(
  change: Change,
  input: TypeChoice & ContentInput,
): Promise<string> {
  const { db, actor, at } = change;
  const { definition, revision } = await readChosenType(db, input);
  const { columns, fileIds } = readContent(definition, input);
  const steps = stepsFor(definition, columns);
  const queueId = await saveAudience(db, steps.slice(0, 1));
  const id = newId();

  await db
    .insertInto('requests')
    .values({
      ...columns,
      id,
      number: await countOne(db, 'requests'),
      type: definition.key,
      typeRevision: revision,
      authorId: actor.id,
      status: 'pending',
      version: 1,
      round: 1,
      steps: JSON.stringify(steps),
      readersId: await saveAudience(db, steps),
      queueId,
      createdAt: at,
      updatedAt: at,
      submittedAt: at,
    })
    .execute();

  await addQueueTotals(db, queueTotalsOf({ queueId, authorId: actor.id, steps }, 1));
  await attachFiles(change, { id, round: 1 }, fileIds);
  await recordEvent(change, id, { kind: 'filed' });

  return id;
}

async function readChosenType(db: Database, choice: TypeChoice): Promise<RequestType> {
  const type = await findType(db, choice.type);

  if (!type || type.isArchived) {
    throw invalidInput([fieldFault('type', type ? 'type_archived' : 'invalid')]);
  }

  if (choice.typeRevision !== undefined && choice.typeRevision !== type.revision) {
    throw new ProblemError('type_changed', 'The type has changed since you read it.');
  }

  return type;
}
