import type { Feature } from '@client/api/Feature';

import { redirectSaga } from './redirectSaga';
import { redirectSlice } from './slice';

export const redirectFeature = {
  slices: [redirectSlice],
  sagas: { redirectSaga },
} satisfies Feature;
