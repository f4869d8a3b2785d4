import { createSelector } from '@reduxjs/toolkit';

import type { Upload, WithUploads } from '@client/features/uploads';
import type { DraftUpload } from '@contract/drafts/drafts';

import { selectDraft, type WithDrafts } from '../slice';

export interface PendingUpload extends DraftUpload {
  /** Undefined if this browser knows nothing of it, as when another device is sending it. */
  upload: Upload | undefined;
}

type State = WithDrafts & WithUploads;

/** The attachments of the draft that have not arrived yet, wherever they are being sent from. */
export const selectPendingUploads = createSelector(
  [
    (state: State, key: string) => selectDraft(state, key).uploads,
    (state: State) => state.uploads.byId,
  ],
  (listed = [], byId): PendingUpload[] =>
    listed.map((each) => ({ ...each, upload: byId[each.id] })),
);
