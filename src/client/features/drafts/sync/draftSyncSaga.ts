import { isAnyOf } from '@reduxjs/toolkit';
import type { SagaGenerator } from 'typed-redux-saga';

import { fromContext } from '@client/api/services';
import { runLazily } from '@client/features/loading';
import { perUser } from '@client/features/session';

import { openDraftStorage } from '../DraftStorage';
import { draftActions, isDraftChange } from '../slice';
import { toSaveCall, unsentSaves } from './unsentSaves';

const isNeeded = isAnyOf(draftActions.formOpened, draftActions.changedOnServer, isDraftChange);

export function* draftSyncSaga(): SagaGenerator<void> {
  yield* perUser(function* (userId) {
    const storage = yield* openDraftStorage(userId);

    (yield* fromContext('unsentWrites')).set('drafts', () =>
      unsentSaves(storage).map((save) => toSaveCall(userId, save)),
    );

    yield* runLazily(async () => {
      const { keepInSync } = await import(/* webpackChunkName: 'live' */ './keepInSync');

      return () => keepInSync({ userId, storage });
    }, isNeeded);
  });
}
