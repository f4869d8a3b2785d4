import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';

import type { StoredFile } from '@contract/files/files';
import type { ApiError } from '@contract/http/apiError';

import type { UploadRecord } from './uploadRecord';

export type Phase =
  | { status: 'queued' }
  | { status: 'sending'; bytesPerSecond: number | null }
  | { status: 'waiting'; reason: 'offline' | 'server' }
  | { status: 'paused' }
  | { status: 'failed'; failure: ApiError }
  /** Left over from before a reload. It goes on when its file is picked again. */
  | { status: 'interrupted' }
  /** Another tab is sending it. */
  | { status: 'elsewhere' };

export type Status = Phase['status'];

export interface Upload extends UploadRecord {
  phase: Phase;
}

export interface UploadsState {
  /** Unfinished uploads, in the order in which they were added. */
  byId: Record<string, Upload>;
  /** Of the uploads that finished since the queue was last empty, so that progress never falls. */
  finishedBytes: number;
}

const initialState: UploadsState = { byId: {}, finishedBytes: 0 };

const RUNNING: Status[] = ['sending', 'waiting'];
const IN_PROGRESS: Status[] = ['queued', ...RUNNING];

type About<More = unknown> = PayloadAction<{ id: string } & More>;
type AboutMany = PayloadAction<{ ids: string[] }>;

/** Changes an upload, but only in a phase where that makes sense: late news is ignored. */
function change(state: UploadsState, id: string, from: Status[], changes: Partial<Upload>): void {
  const upload = state.byId[id];

  if (upload && from.includes(upload.phase.status)) {
    Object.assign(upload, changes);
  }
}

function moveAll(from: Status[], phase: Phase) {
  return (state: UploadsState, { payload }: AboutMany): void =>
    payload.ids.forEach((id) => change(state, id, from, { phase }));
}

function remove(state: UploadsState, ids: string[]): void {
  ids.forEach((id) => Reflect.deleteProperty(state.byId, id));
}

export const uploadsSlice = createSlice({
  name: 'uploads',
  initialState,
  reducers: {
    added(state, { payload }: PayloadAction<UploadRecord[]>) {
      if (!Object.values(state.byId).some(hasLocalFile)) {
        state.finishedBytes = 0;
      }

      for (const record of payload) {
        state.byId[record.id] = { ...record, phase: { status: 'queued' } };
      }
    },
    restored(state, { payload }: PayloadAction<UploadRecord[]>) {
      for (const record of payload) {
        state.byId[record.id] ??= { ...record, phase: { status: 'interrupted' } };
      }
    },
    started: (state, { payload: { id } }: About) =>
      change(state, id, ['queued', 'waiting'], {
        phase: { status: 'sending', bytesPerSecond: null },
      }),
    progressed: (
      state,
      {
        payload: { id, sent, bytesPerSecond },
      }: About<{ sent: number; bytesPerSecond: number | null }>,
    ) => change(state, id, RUNNING, { sent, phase: { status: 'sending', bytesPerSecond } }),
    /** The server has said how much it holds. */
    acknowledged: (
      state,
      { payload: { id, ...position } }: About<Pick<UploadRecord, 'remote' | 'sent'>>,
    ) => change(state, id, RUNNING, position),
    delayed: (state, { payload: { id, reason } }: About<{ reason: 'offline' | 'server' }>) =>
      change(state, id, RUNNING, { phase: { status: 'waiting', reason } }),
    failed: (state, { payload: { id, failure } }: About<{ failure: ApiError }>) =>
      change(state, id, RUNNING, { phase: { status: 'failed', failure } }),
    finished(state, { payload }: About<{ draftKey: string | null; file: StoredFile }>) {
      state.finishedBytes += payload.file.size;
      remove(state, [payload.id]);
    },
    paused: moveAll(IN_PROGRESS, { status: 'paused' }),
    resumed: moveAll(['paused'], { status: 'queued' }),
    retried: moveAll(['failed'], { status: 'queued' }),
    cancelled: (state, { payload }: AboutMany) => remove(state, payload.ids),
    claimedElsewhere: moveAll(['interrupted'], { status: 'elsewhere' }),
    endedElsewhere(state, { payload: { id } }: About) {
      const upload = state.byId[id];

      if (upload && !hasLocalFile(upload)) {
        remove(state, [id]);
      }
    },
  },
});

export const uploadActions = uploadsSlice.actions;

export interface WithUploads {
  uploads: UploadsState;
}

/** It holds one of the queue's places. */
export function isRunning(upload: Upload | undefined): boolean {
  return upload !== undefined && RUNNING.includes(upload.phase.status);
}

/** It will end without anybody's help. */
export function isInProgress({ phase }: Upload): boolean {
  return IN_PROGRESS.includes(phase.status);
}

/** This tab has its `File`, which closing the tab would let go of. */
export function hasLocalFile({ phase }: Upload): boolean {
  return phase.status !== 'interrupted' && phase.status !== 'elsewhere';
}

export function selectUpload(state: WithUploads, id: string): Upload | undefined {
  return state.uploads.byId[id];
}

export const selectUploads = createSelector(
  (state: WithUploads) => state.uploads.byId,
  (byId) => Object.values(byId).filter(({ phase }) => phase.status !== 'elsewhere'),
);

export const selectUploadsFor = createSelector(
  [selectUploads, (_state: WithUploads, draftKey: string) => draftKey],
  (uploads, draftKey) => uploads.filter((upload) => upload.draftKey === draftKey),
);

export interface Queue {
  uploads: Upload[];
  finishedBytes: number;
}

export const selectQueue = createSelector(
  [selectUploads, (state: WithUploads) => state.uploads.finishedBytes],
  (uploads, finishedBytes): Queue => ({ uploads, finishedBytes }),
);
