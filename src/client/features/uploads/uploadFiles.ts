import { nanoid, type ThunkAction, type UnknownAction } from '@reduxjs/toolkit';

import type { ThunkExtra } from '@client/api/serverApi';
import { selectUserId, type WithSession } from '@client/features/session';

import { isInProgress, type Upload, uploadActions, type WithUploads } from './slice';
import type { UploadRecord } from './uploadRecord';

const BATCH_SIZE = 8;

function isSameFile(upload: Upload, { name, size, lastModified }: File): boolean {
  return upload.name === name && upload.size === size && upload.lastModified === lastModified;
}

/**
 * Queues files, resuming any that were left unfinished. The store gets their names and sizes, and
 * the `File` objects stay outside it. A draft resumes only its own `uploadIds`, never another's.
 */
export function uploadFiles(
  files: File[],
  draftKey: string | null,
  uploadIds: string[] = [],
): ThunkAction<void, WithUploads, ThunkExtra, UnknownAction> {
  return (dispatch, getState, { services }) => {
    const mayResume = (upload: Upload): boolean =>
      draftKey === null || upload.draftKey === null || uploadIds.includes(upload.id);
    const stopped = new Set(
      Object.values(getState().uploads.byId).filter(
        (upload) => !isInProgress(upload) && mayResume(upload),
      ),
    );

    const records = files.map((file): UploadRecord => {
      const { name, size, lastModified } = file;
      const earlier = [...stopped].find((upload) => isSameFile(upload, file));

      if (!earlier) {
        return {
          id: `upload-${nanoid()}`,
          name,
          size,
          lastModified,
          draftKey,
          isListed: true,
          sent: 0,
          remote: null,
        };
      }

      const { phase, transfer, ...record } = earlier;
      stopped.delete(earlier);

      return { ...record, draftKey: draftKey ?? record.draftKey };
    });

    records.forEach(({ id }, index) => services.pickedFiles.set(id, files[index] as File));
    dispatch(uploadActions.added(records));
  };
}

/**
 * Queues files in batches, to keep the page responsive. Each file costs a blocking disk read for
 * its size, and a storage write for its record.
 */
export function uploadInBatches(
  files: File[],
  draftKey: string | null,
  uploadIds?: string[],
): ThunkAction<Promise<void>, WithUploads & WithSession, ThunkExtra, UnknownAction> {
  return async (dispatch, getState) => {
    const userId = selectUserId(getState());

    for (let start = 0; start < files.length; start += BATCH_SIZE) {
      if (selectUserId(getState()) !== userId) {
        return;
      }

      dispatch(uploadFiles(files.slice(start, start + BATCH_SIZE), draftKey, uploadIds));
      await nextTask();
    }
  };
}

/** Not a timer, which a hidden tab would throttle to once a second. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();

  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}
