import { callApi, dataChanged, draftAccepted } from 'countersign/extension/client';
import { put, type SagaGenerator, takeLeading } from 'typed-redux-saga';

import { NOTES_PATH, noteSchema } from '../contract';
import { DRAFT_KEY, noteAdded, noteFailed, noteSubmitted } from './slice';

export function* notesSaga(): SagaGenerator<void> {
  yield* takeLeading(noteSubmitted.match, addNote);
}

function* addNote({ payload }: ReturnType<typeof noteSubmitted>): SagaGenerator<void> {
  // If the session has expired, this waits until its user has signed in again.
  const { data, error } = yield* callApi({
    method: 'POST',
    path: NOTES_PATH,
    body: payload,
    schema: noteSchema,
  });

  if (error) {
    yield* put(noteFailed(error));

    return;
  }

  yield* put(draftAccepted(DRAFT_KEY));
  yield* put(dataChanged());
  yield* put(noteAdded(data));
}
