import { isAnyOf } from '@reduxjs/toolkit';

import { selectDraft } from '@client/features/drafts';
import { filesApi, renameForm } from '@client/features/files/api';
import { selectUploads, uploadActions } from '@client/features/uploads';
import { uploadFiles } from '@client/features/uploads/uploadFiles';
import type { LibraryFile, StoredFile } from '@contract/files/files';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';
import { openForm, whenOpen } from './requestForm';
import { FRESH } from './requestVerbs';

export interface Attachment {
  name: string;
  content: string | Uint8Array;
  /** The type of request whose form gets the file. The default is as for `fillIn`. */
  requestType?: string;
}

export interface FileVerbs extends ReturnType<typeof fileVerbs> {}

export function fileVerbs(tab: HeadlessTab) {
  function idsOf(name: string): { ids: string[] } {
    const uploads = selectUploads(tab.state);
    const ids = uploads.filter((upload) => upload.name === name).map(({ id }) => id);

    if (ids.length === 0) {
      throw new Error(
        `No upload of ${name} is unfinished. These are: ${uploads.map((upload) => upload.name).join(', ') || 'none'}.`,
      );
    }

    return { ids };
  }

  async function upload({ name, content, requestType }: Attachment): Promise<StoredFile> {
    // A fixed date makes it count as the same file when it is attached again.
    const file = new File([Buffer.from(content)], name, { lastModified: 0 });
    const { key } = openForm(tab, requestType);
    const { store, actions } = tab.page;
    const { uploads = [] } = selectDraft(tab.state, key);
    const start = actions.length;
    const what = `the upload of ${name}`;

    store.dispatch(
      uploadFiles(
        [file],
        key,
        uploads.map(({ id }) => id),
      ),
    );

    const id = actions.slice(start).find(uploadActions.added.match)?.payload[0]?.id ?? '';
    const outcome = await tab.until(what, () => {
      const later = actions.slice(start);
      const isCancelled = later
        .filter(uploadActions.cancelled.match)
        .some(({ payload }) => payload.ids.includes(id));

      return isCancelled
        ? { failure: { code: 'cancelled', detail: 'It was cancelled.' } }
        : later
            .filter(isAnyOf(uploadActions.finished, uploadActions.failed))
            .find(({ payload }) => payload.id === id)?.payload;
    });

    if ('failure' in outcome) {
      throw new ActionError(what, outcome.failure);
    }

    return outcome.file;
  }

  const { listFiles, deleteFile } = filesApi.endpoints;

  return {
    /** Adds a file to the form that `fillIn` types in, and resolves when it is uploaded. */
    attach: async (attachment: Attachment): Promise<StoredFile> =>
      whenOpen(tab, () => upload(attachment)),

    /** Takes the name of an unfinished upload, as do the next three. */
    pauseUpload: (name: string): void => tab.dispatch(uploadActions.paused(idsOf(name))),
    resumeUpload: (name: string): void => tab.dispatch(uploadActions.resumed(idsOf(name))),
    retryUpload: (name: string): void => tab.dispatch(uploadActions.retried(idsOf(name))),
    cancelUpload: (name: string): void => tab.dispatch(uploadActions.cancelled(idsOf(name))),

    /** The first page of the user's library. */
    listFiles: async (): Promise<LibraryFile[]> =>
      (await tab.request('listing files', listFiles.initiate({}, FRESH))).items,
    renameFile: (file: { id: string; name: string }, name: string): Promise<StoredFile> =>
      submit(tab, 'renaming the file', renameForm(file.id, file.name), { name }),
    deleteFile: async (file: { id: string }): Promise<void> =>
      void (await tab.request('deleting the file', deleteFile.initiate(file))),
  };
}
