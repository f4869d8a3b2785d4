import type { Feature } from '@client/api/Feature';

import { draftsSaga } from './draftsSaga';
import { draftsSlice } from './slice';

export const draftsFeature = {
  slices: [draftsSlice],
  sagas: { draftsSaga },
} satisfies Feature;
