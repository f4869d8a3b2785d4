import type { DraftContent, DraftFile } from '@contract/drafts/drafts';

export function attach(draft: DraftContent, file: DraftFile): void {
  if (!draft.files.some(({ id }) => id === file.id)) {
    draft.files.push(file);
  }
}

export function awaitsUpload(draft: DraftContent, id: string): boolean {
  return draft.uploads?.some((upload) => upload.id === id) ?? false;
}

export function removeUploads(draft: DraftContent, ids: string[]): void {
  draft.uploads = draft.uploads?.filter(({ id }) => !ids.includes(id));
}

export function finishUpload(draft: DraftContent, id: string, file: DraftFile): void {
  removeUploads(draft, [id]);
  attach(draft, file);
  (draft.uploaded ??= {})[id] = file.id;
}
