import type { Feature } from '@client/api/Feature';

import { staleBuildSaga } from './staleBuildSaga';
import { liveSaga } from './updatesSaga';

export const liveFeature = {
  sagas: { liveSaga, staleBuildSaga },
} satisfies Feature;
