import { isAnyOf } from '@reduxjs/toolkit';
import { call, race, type SagaGenerator, take } from 'typed-redux-saga';

import { fromContext } from '@client/api/services';
import { waitForFirstScreen } from '@client/features/loading';
import { perUser } from '@client/features/session';

import { openDraftStorage } from '../DraftStorage';
import { draftActions, isDraftChange } from '../slice';
import { keepInSync } from './keepInSync';
import { toSaveCall, unsentSaves } from './unsentSaves';

const isNeeded = isAnyOf(draftActions.formOpened, draftActions.changedOnServer, isDraftChange);

export function* draftSyncSaga(): SagaGenerator<void> {
  yield* perUser(function* (userId) {
    const storage = yield* openDraftStorage(userId);

    (yield* fromContext('unsentWrites')).set('drafts', () =>
      unsentSaves(storage).map((save) => toSaveCall(userId, save)),
    );

    yield* race([call(waitForFirstScreen), take(isNeeded)]);
    yield* call(keepInSync, { userId, storage });
  });
}
