import type { Feature } from '@client/api/Feature';

import { redirectSlice } from './slice';
import { redirectSaga } from './redirectSaga';

export const redirectFeature = {
slices: [redirectSlice],
sagas: { redirectSaga }
} satisfies Feature;
