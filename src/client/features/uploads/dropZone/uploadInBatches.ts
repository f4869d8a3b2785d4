import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';

import type { ThunkExtra } from '@client/api/serverApi';
import { selectUserId, type WithSession } from '@client/features/session';

import type { WithUploads } from '../slice';
import { uploadFiles } from '../uploadFiles';

const BATCH_SIZE = 8;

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
