import type { Feature } from '@client/api/Feature';

import { draftsSlice } from './slice';
import { draftsSaga } from './draftsSaga';

export const draftsFeature = {
slices: [draftsSlice],
sagas: { draftsSaga }
} satisfies Feature;
