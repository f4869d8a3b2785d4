import { nanoid, type ThunkAction, type UnknownAction } from '@reduxjs/toolkit';

import type { ThunkExtra } from '@client/api/serverApi';

import { uploadActions } from './slice';

/** Queues files. The store gets their names and sizes; the `File` objects stay outside it. */
export function uploadFiles(
  files: File[],
  draftKey: string | null,
): ThunkAction<void, unknown, ThunkExtra, UnknownAction> {
  return (dispatch, _getState, { services }) => {
    const uploads = files.map((file) => {
      const id = `upload-${nanoid()}`;
      services.pickedFiles.set(id, file);

      return { id, name: file.name, size: file.size, draftKey };
    });

    dispatch(uploadActions.added(uploads));
  };
}
