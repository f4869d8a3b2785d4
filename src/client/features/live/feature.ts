import type { Feature } from '@client/api/Feature';

import { liveSaga } from './liveSaga';

export const liveFeature = {
  sagas: { liveSaga },
} satisfies Feature;
