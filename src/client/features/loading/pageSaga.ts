import { createAction, isAnyOf } from '@reduxjs/toolkit';
import { fork, type SagaGenerator, takeLatest } from 'typed-redux-saga';

import type { PageModule, PageUrl } from '@client/api/pages';
import { type Hidden, hide, reveal } from '@client/api/secrets';
import { keepRunning } from '@client/api/supervisor';

type Sagas = NonNullable<PageModule['sagas']>;

/** Only a page with sagas dispatches these two. */
export const pageOpened = createAction(
  'loading/pageOpened',
  (sagas: Sagas, url: PageUrl): { payload: { sagas: Hidden<[Sagas, PageUrl]> } } => ({
    // The URL may have a provider's code.
    payload: { sagas: hide([sagas, url]) },
  }),
);

export const pageClosed = createAction('loading/pageClosed');

/** Runs the sagas that a page declares, for as long as it is shown. */
export function* pageSaga(): SagaGenerator<void> {
  yield* takeLatest(isAnyOf(pageOpened, pageClosed), function* ({ payload }) {
    const [sagas = {}, url] = reveal(payload?.sagas) ?? [];

    for (const [name, saga] of Object.entries(sagas)) {
      yield* fork(keepRunning, name, () => saga(url as PageUrl));
    }
  });
}
