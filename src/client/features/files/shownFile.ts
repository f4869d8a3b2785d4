import type { StoredFile } from '@contract/files/files';

/** As much of a file as it takes to show it. */
export type ShownFile = Pick<StoredFile, 'id' | 'url' | 'name' | 'size' | 'type' | 'thumbnailUrl'>;

export function downloadUrlOf(file: ShownFile): string {
  return `${file.url}?download=1`;
}
