import type { Instant, TableList } from '@server/platform/db/tables';

export interface FileRow {
  id: string;
  ownerId: string;
  name: string;
  searchText: string;
  sortName: string;
  size: number;
  type: string;
  sha256: string;
  /** Width times height, for an image whose header gives them. */
  pixels: number | null;
  createdAt: Instant;
}

export interface UploadRow {
  /** Also the id of the file that it becomes. */
  id: string;
  ownerId: string;
  name: string;
  size: number;
  /** The `Upload-Metadata` header. */
  metadata: string | null;
  /** What the sender says that the whole file's checksum is. */
  crc32: string | null;
  /** Null once it is finished. */
  expiresAt: Instant | null;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    files: FileRow;
    /** `storageKey` is null for an image that could not be decoded. */
    thumbnails: { fileId: string; storageKey: string | null };
    uploads: UploadRow;
  }
}

export const tables: TableList = {
  files: { kind: 'data', createdIn: '0001-initial' },
  uploads: { kind: 'data', createdIn: '0001-initial' },
  thumbnails: { kind: 'derived', createdIn: '0001-initial' },
};
