import type { NewRequest } from '@contract/requests/requestInputs';
import type { RequestType } from '@contract/requests/requestTypes';
import { assertDraftNotFiled, markDraftFiled } from '@server/modules/drafts';
import { readGroupIds } from '@server/modules/users';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput } from '@server/platform/errors/HttpError';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

import { toSignedContent } from '../chain/signedContent';
import { saveRecipients } from '../recipients';
import { readersOf } from '../rules/step';
import { stepsFor } from '../rules/steps';
import { attachFiles, findAttachable } from '../store/attachments';
import { type ContentInput, readContent, toContent } from '../store/content';
import { takeNumber } from '../store/numbers';
import { addQueueTotals, queueTotalsOf } from '../store/queueTotals';
import { prepareApproval } from '../store/saveApproval';
import { nextReference, withReference } from '../store/series';
import { markIfStuck } from '../store/stuck';
import { recordTimelineEntry } from '../store/timeline';
import { mayFile } from '../types/names';
import { findType } from '../types/readTypes';

type TypeChoice = Pick<NewRequest, 'type' | 'typeRevision'>;

/** Returns the new request's id. */
export async function fileRequest(
  tx: ActorTransaction,
  input: TypeChoice & Pick<NewRequest, 'draftId'> & ContentInput,
): Promise<string> {
  const { db, actor, at } = tx;
  const { definition, revision } = await readChosenType(db, input);
  const groupIds = await readGroupIds(db, actor.id);

  if (!mayFile(definition, actor, groupIds)) {
    throw new HttpError('forbidden', 'You may not file this type of request.');
  }

  const { columns, fileIds } = readContent(definition, input, groupIds);

  await emit(tx, 'request.filing', { ...toContent(columns), actor, type: definition.key });

  const { approval, columns: approvalColumns } = await prepareApproval(tx, {
    authorId: actor.id,
    status: 'pending',
    steps: stepsFor(definition, { ...toContent(columns), groupIds }),
  });
  const readersId = await saveRecipients(db, readersOf(approval.steps));
  const files = await findAttachable(tx, fileIds);
  const id = newId();

  if (input.draftId !== undefined) {
    await assertDraftNotFiled(tx, input.draftId);
  }

  const number = await takeNumber(tx, 'requests');
  const reference = definition.series ? await nextReference(tx, definition.series) : null;

  if (input.draftId !== undefined) {
    await markDraftFiled(tx, input.draftId, number);
  }

  await db
    .insertInto('requests')
    .values({
      ...columns,
      ...approvalColumns,
      id,
      number,
      reference,
      searchText: withReference(columns.searchText, reference),
      wasStuck: 0,
      type: definition.key,
      typeRevision: revision,
      authorId: actor.id,
      version: 1,
      round: 1,
      readersId,
      createdAt: at,
      updatedAt: at,
      submittedAt: at,
    })
    .execute();

  await markIfStuck(db, id);
  await addQueueTotals(tx, queueTotalsOf({ ...approval, queueId: approvalColumns.queueId }, 1));
  await attachFiles(tx, { id, round: 1 }, files);

  const identity = { number, reference, typeRevision: revision, round: 1 };
  const content = toSignedContent(identity, definition, toContent(columns), files);

  await recordTimelineEntry(tx, id, { kind: 'filed', content }, { number, title: columns.title });

  return id;
}

async function readChosenType(db: Database, choice: TypeChoice): Promise<RequestType> {
  const type = await findType(db, choice.type);

  if (!type || type.isArchived) {
    throw invalidInput([fieldError('type', type ? 'type_archived' : 'invalid')]);
  }

  if (choice.typeRevision !== undefined && choice.typeRevision !== type.revision) {
    throw new HttpError('type_changed', 'The type has changed since you read it.');
  }

  return type;
}
