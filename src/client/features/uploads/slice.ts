import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

import type { Failure } from '@contract/failures';
import type { StoredFile } from '@contract/files';

export interface UploadInfo {
  id: string;
  name: string;
  size: number;
  /** The draft that the file is for, if any. */
  draftKey: string | null;
}

type Phase =
  | { status: 'queued' }
  | { status: 'sending'; sent: number }
  | { status: 'failed'; failure: Failure };

export type Upload = UploadInfo & Phase;

/** Unfinished uploads by id, in the order in which they were added. */
export type UploadsState = Record<string, Upload>;

type About<More = unknown> = PayloadAction<{ id: string } & More>;

/** Moves an upload to its next phase, but only from one that leads there. */
function move(state: UploadsState, id: string, from: Phase['status'], next: Phase): void {
  const upload = state[id];

  if (upload?.status === from) {
    state[id] = { id, name: upload.name, size: upload.size, draftKey: upload.draftKey, ...next };
  }
}

function remove(state: UploadsState, { payload }: About): UploadsState {
  const { [payload.id]: removed, ...others } = state;

  return others;
}

export const uploadsSlice = createSlice({
  name: 'uploads',
  initialState: {} as UploadsState,
  reducers: {
    added(state, { payload }: PayloadAction<UploadInfo[]>) {
      for (const info of payload) {
        state[info.id] = { ...info, status: 'queued' };
      }
    },
    started: (state, { payload }: About) =>
      move(state, payload.id, 'queued', { status: 'sending', sent: 0 }),
    progressed: (state, { payload: { id, sent } }: About<{ sent: number }>) =>
      move(state, id, 'sending', { status: 'sending', sent }),
    failed: (state, { payload: { id, failure } }: About<{ failure: Failure }>) =>
      move(state, id, 'sending', { status: 'failed', failure }),
    retried: (state, { payload }: About) => move(state, payload.id, 'failed', { status: 'queued' }),
    finished: (state, action: About<{ draftKey: string | null; file: StoredFile }>) =>
      remove(state, action),
    cancelled: remove,
  },
  selectors: {
    selectUploads: (state) => Object.values(state),
    selectUploadsFor: (state, draftKey: string) =>
      Object.values(state).filter((upload) => upload.draftKey === draftKey),
  },
});

export const uploadActions = uploadsSlice.actions;
export const { selectUploads, selectUploadsFor } = uploadsSlice.selectors;

export interface WithUploads {
  uploads: UploadsState;
}
