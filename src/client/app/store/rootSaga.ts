import { fork, type SagaGenerator } from 'typed-redux-saga';

import { keepRunning } from '@client/api/supervisor';

import { features } from '../features';

export const watchers = Object.fromEntries(
  features.flatMap(({ sagas = {} }) => Object.entries(sagas)),
);

export function* rootSaga(): SagaGenerator<void> {
  for (const [name, watcher] of Object.entries(watchers)) {
    yield* fork(keepRunning, name, watcher);
  }
}
