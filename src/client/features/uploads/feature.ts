import type { Feature } from '@client/api/Feature';

import { uploadsSlice } from './slice';
import { uploadsSaga } from './uploadsSaga';

export const uploadsFeature = {
  slices: [uploadsSlice],
  sagas: { uploadsSaga },
  slots: { overlays: [() => import(/* webpackChunkName: 'overlays' */ './tray/UploadTray')] },
} satisfies Feature;
