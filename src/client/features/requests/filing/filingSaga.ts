import type { Task } from 'redux-saga';
import { call, fork, put, type SagaGenerator, take } from 'typed-redux-saga';

import { perUser } from '@client/features/session';

import type { SubmittedDraft } from './fileDraft';
import { filingActions } from './slice';

// The chunk is already there, since it is fetched right after the first screen.
const loadChunk = () => import(/* webpackChunkName: 'live' */ './fileDraft').catch(() => null);

/** Files a draft once its attachments are uploaded. Only one task runs per draft. */
export function* filingSaga(): SagaGenerator<void> {
  yield* perUser(function* () {
    const tasks = new Map<string, Task>();

    while (true) {
      const { payload } = yield* take(filingActions.submitted.match);

      if (!tasks.get(payload.draftKey)?.isRunning()) {
        tasks.set(payload.draftKey, yield* fork(file, payload));
      }
    }
  });
}

function* file(submission: SubmittedDraft): SagaGenerator<void> {
  const chunk = yield* call(loadChunk);

  yield* chunk
    ? call(chunk.fileDraft, submission)
    : put(
        filingActions.failed({ draftKey: submission.draftKey, failure: { code: 'part_missing' } }),
      );
}
