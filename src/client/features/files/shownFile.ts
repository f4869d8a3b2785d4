import type { StoredFile } from '@contract/files/files';

/** The fields needed to display a file. */
export type ShownFile = Pick<StoredFile, 'id' | 'url' | 'name' | 'size' | 'type' | 'thumbnailUrl'>;

export function downloadUrlOf(file: ShownFile): string {
  return `${file.url}?download=1`;
}
