import { select, take, type SagaGenerator } from 'typed-redux-saga';

/** Blocks until the state meets `condition`. Returns immediately if it already does. */
export function* waitUntil<State>(condition: (state: State) => boolean): SagaGenerator<true> {
  while (!(yield* select(condition))) {
    yield* take('*');
  }

  return true;
}
