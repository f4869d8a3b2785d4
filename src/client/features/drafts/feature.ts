import { FilePen } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

import { draftsSaga } from './draftsSaga';
import { discardedFromList, draftListSlice, keptFromList } from './list/slice';
import { draftsSlice } from './slice';
import { draftSyncSaga } from './sync/keepInSync';

export const draftsFeature = {
  pages: [
    {
      path: '/drafts',
      title: () => pageTitle('drafts'),
      icon: FilePen,
      page: () => import('./list/DraftsPage'),
    },
  ],
  slices: [draftsSlice, draftListSlice],
  sagas: { draftsSaga, draftSyncSaga },
  actions: [discardedFromList, keptFromList],
  liveEvents: { drafts: () => [] },
} satisfies Feature;
