import { fork, type SagaGenerator } from 'typed-redux-saga';

import type { Feature, Watcher } from '@client/api/Feature';
import { keepRunning } from '@client/api/supervisor';

import { features as listed } from '../features';

export function watchersOf(features: Feature[] = listed): Record<string, Watcher> {
  return Object.fromEntries(features.flatMap(({ sagas = {} }) => Object.entries(sagas)));
}

export function* rootSaga(features?: Feature[]): SagaGenerator<void> {
  for (const [name, watcher] of Object.entries(watchersOf(features))) {
    yield* fork(keepRunning, name, watcher);
  }
}
