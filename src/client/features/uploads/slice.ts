import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';

import type { StoredFile } from '@contract/files/files';
import type { ApiError } from '@contract/http/apiError';

import { INITIAL_CHUNK_SIZE, type ChunkSize } from './chunkSize';
import type { UploadRecord } from './uploadRecord';

export type Phase =
  | { status: 'queued' }
  | { status: 'sending'; bytesPerSecond: number | null }
  | { status: 'waiting'; reason: 'offline' | 'server' }
  | { status: 'paused' }
  | { status: 'failed'; failure: ApiError }
  /** Left over from before a reload. It resumes when its file is picked again. */
  | { status: 'interrupted' }
  /** Another tab is sending it. */
  | { status: 'elsewhere' };

export type Status = Phase['status'];

/** One run of an upload, from its start until it stops. It decides the next request. */
export interface Transfer {
  /** Null until the upload has been created on the server. */
  url: string | null;
  /** Where the next chunk starts. Null during a request and after an error, when it is unknown. */
  offset: number | null;
  /** The size of the latest request's body. */
  chunkBytes: number;
  /** An earlier attempt may have stored bytes, so the request that creates the upload sends none. */
  mayExist: boolean;
  /** Since the last chunk that was accepted. */
  retries: number;
  /** How often the server has lost the upload, as when it expired. */
  restarts: number;
}

export interface Upload extends UploadRecord {
  phase: Phase;
  transfer?: Transfer;
}

export interface UploadsState {
  /** Unfinished uploads, in the order in which they were added. */
  byId: Record<string, Upload>;
  /** Bytes of the uploads finished since the queue was last empty, so that progress never drops. */
  finishedBytes: number;
  /** Absent until it first changes. */
  chunkSize?: ChunkSize;
}

const NEW_TRANSFER: Transfer = {
  url: null,
  offset: null,
  chunkBytes: 0,
  mayExist: false,
  retries: 0,
  restarts: 0,
};

const initialState: UploadsState = { byId: {}, finishedBytes: 0 };

const RUNNING: Status[] = ['sending', 'waiting'];
const IN_PROGRESS: Status[] = ['queued', ...RUNNING];

type About<More = unknown> = PayloadAction<{ id: string } & More>;
type AboutMany = PayloadAction<{ ids: string[] }>;

/** Changes an upload only if it is in one of the given phases, so that late actions are ignored. */
function change(state: UploadsState, id: string, from: Status[], changes: Partial<Upload>): void {
  const upload = state.byId[id];

  if (upload && from.includes(upload.phase.status)) {
    Object.assign(upload, changes);
  }
}

function changeTransfer(
  state: UploadsState,
  id: string,
  changes: (transfer: Transfer) => Partial<Transfer>,
): void {
  const transfer = state.byId[id]?.transfer;

  if (transfer) {
    Object.assign(transfer, changes(transfer));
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
    started(state, { payload: { id } }: About) {
      const { remote, sent = 0 } = state.byId[id] ?? {};

      change(state, id, ['queued', 'waiting'], {
        phase: { status: 'sending', bytesPerSecond: null },
        transfer: { ...NEW_TRANSFER, url: remote?.url ?? null, mayExist: sent > 0 },
      });
    },

    /** The file differs from the one that the upload was started with. */
    fileChanged: (state, { payload: { id } }: About) =>
      changeTransfer(state, id, () => ({ url: null })),

    requestSent: (state, { payload: { id, chunkBytes } }: About<{ chunkBytes: number }>) =>
      changeTransfer(state, id, () => ({ offset: null, chunkBytes })),
    progressed: (
      state,
      {
        payload: { id, sent, bytesPerSecond },
      }: About<{ sent: number; bytesPerSecond: number | null }>,
    ) => change(state, id, RUNNING, { sent, phase: { status: 'sending', bytesPerSecond } }),
    /** The server has reported how many bytes it has. */
    acknowledged(
      state,
      { payload: { id, remote, sent } }: About<Pick<UploadRecord, 'remote' | 'sent'>>,
    ) {
      change(state, id, RUNNING, { remote, sent });
      changeTransfer(state, id, ({ chunkBytes, retries }) => ({
        url: remote?.url ?? null,
        offset: sent,
        retries: chunkBytes > 0 ? 0 : retries,
      }));
    },

    delayed(state, { payload: { id, reason } }: About<{ reason: 'offline' | 'server' }>) {
      change(state, id, RUNNING, { phase: { status: 'waiting', reason } });
      changeTransfer(state, id, ({ retries }) => ({ mayExist: true, retries: retries + 1 }));
    },

    lostByServer: (state, { payload: { id } }: About) =>
      changeTransfer(state, id, ({ restarts }) => ({ url: null, restarts: restarts + 1 })),

    chunksResized(state, { payload }: PayloadAction<ChunkSize>) {
      state.chunkSize = payload;
    },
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
    seenElsewhere(state, { payload: record }: PayloadAction<UploadRecord>) {
      const upload = state.byId[record.id];

      if (!upload || !hasLocalFile(upload)) {
        state.byId[record.id] = { ...record, phase: { status: 'elsewhere' } };
      }
    },
    /** The tab that was sending these has gone. */
    abandonedElsewhere: moveAll(['elsewhere'], { status: 'interrupted' }),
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

/** Whether the upload counts towards the concurrency limit. */
export function isRunning(upload: Upload | undefined): boolean {
  return upload !== undefined && RUNNING.includes(upload.phase.status);
}

/** Whether the upload will finish without user action. */
export function isInProgress({ phase }: Upload): boolean {
  return IN_PROGRESS.includes(phase.status);
}

/** Whether this tab holds the upload's `File`, which is lost if the tab is closed. */
export function hasLocalFile({ phase }: Upload): boolean {
  return phase.status !== 'interrupted' && phase.status !== 'elsewhere';
}

export function selectUpload(state: WithUploads, id: string): Upload | undefined {
  return state.uploads.byId[id];
}

export function selectTransfer(state: WithUploads, id: string): Transfer {
  return selectUpload(state, id)?.transfer ?? NEW_TRANSFER;
}

export function selectChunkSize(state: WithUploads): ChunkSize {
  return state.uploads.chunkSize ?? INITIAL_CHUNK_SIZE;
}

export const selectUploads = createSelector(
  (state: WithUploads) => state.uploads.byId,
  (byId) => Object.values(byId).filter(({ phase }) => phase.status !== 'elsewhere'),
);

export function hasUnsentFiles(state: WithUploads): boolean {
  return selectUploads(state).some(
    (upload) => hasLocalFile(upload) && upload.phase.status !== 'failed',
  );
}

export interface Queue {
  uploads: Upload[];
  finishedBytes: number;
}

export const selectQueue = createSelector(
  [selectUploads, (state: WithUploads) => state.uploads.finishedBytes],
  (uploads, finishedBytes): Queue => ({ uploads, finishedBytes }),
);
