import { createAction } from '@reduxjs/toolkit';

interface About {
  key: string;
  id: string;
}

export const discardedFromList = createAction<About, 'drafts/discardedFromList'>(
  'drafts/discardedFromList',
);

/** Saves the draft again as it is, which restarts its lifetime. */
export const keptFromList = createAction<About, 'drafts/keptFromList'>('drafts/keptFromList');
