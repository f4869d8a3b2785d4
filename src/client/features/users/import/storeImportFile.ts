import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';

import type { ThunkExtra } from '@client/api/serverApi';
import type { ApiError } from '@contract/http/apiError';
import { limits } from '@contract/limits';

export const IMPORT_FILE_ID = 'user-import';

/** Keeps a copy of the file, so that what is imported is what the preview showed. */
export function storeImportFile(
  file: File,
): ThunkAction<Promise<ApiError | undefined>, unknown, ThunkExtra, UnknownAction> {
  return async (_dispatch, _getState, { services }) => {
    if (file.size > limits.importBytes) {
      return { code: 'too_large', params: { maxBytes: limits.importBytes } };
    }

    try {
      services.pickedFiles.set(
        IMPORT_FILE_ID,
        new File([await file.arrayBuffer()], file.name, { type: 'text/csv' }),
      );
    } catch {
      return { code: 'file_unreadable' };
    }

    return undefined;
  };
}
