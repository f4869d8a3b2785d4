import type { Feature } from '@client/api/Feature';

import { outboxSaga } from './outboxSaga';
import { outboxSlice } from './slice';

export const outboxFeature = { slices: [outboxSlice], sagas: { outboxSaga } } satisfies Feature;
