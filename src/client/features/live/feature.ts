import type { Feature } from '@client/api/Feature';

import { liveSaga } from './liveSaga';
import { staleBuildSaga } from './staleBuildSaga';

export const liveFeature = {
  sagas: { liveSaga, staleBuildSaga },
} satisfies Feature;
