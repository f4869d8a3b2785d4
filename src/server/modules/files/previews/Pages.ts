import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';

import type { FileStorage } from '@server/platform/storage/FileStorage';

import type { FileRow } from '../tables';
import { hasPages } from './images';
import { type RenderedPage, renderInProcess } from './renderInProcess';

const PAGE_EDGE = 2000;
const CONCURRENCY = 2;
const CACHED_BYTES = 32 * 1024 * 1024;
const ENTRY_BYTES = 1024;
/** A page that failed may have run out of time on a busy server, so it is tried again later. */
const ERROR_KEPT_MS = 60_000;

/** Renders the pages of a file as they are asked for, and keeps the latest in memory. */
export class Pages {
  private readonly limit = pLimit(CONCURRENCY);
  private readonly underway = new Map<string, Promise<RenderedPage | null>>();
  private readonly recent = new LRUCache<string, { page: RenderedPage | null }>({
    maxSize: CACHED_BYTES,
    sizeCalculation: ({ page }) => ENTRY_BYTES + (page?.image.length ?? 0),
  });

  constructor(private readonly storage: FileStorage) {}

  /** Null if there is no such page, or it cannot be shown. */
  async get(file: FileRow, number: number): Promise<RenderedPage | null> {
    const key = `${file.id}/${number}`;
    const kept = this.recent.get(key);

    if (kept || !hasPages(file)) {
      return kept?.page ?? null;
    }

    const page =
      this.underway.get(key) ??
      this.render(file, number, key).finally(() => this.underway.delete(key));

    this.underway.set(key, page);

    return page;
  }

  private async render(
    { id, type }: FileRow,
    number: number,
    key: string,
  ): Promise<RenderedPage | null> {
    const page = await this.limit(() =>
      this.storage.withLocalFile(id, (path) =>
        renderInProcess({ path, type, page: number, edge: PAGE_EDGE }),
      ),
    );

    this.recent.set(key, { page }, { ttl: page ? 0 : ERROR_KEPT_MS });

    return page;
  }
}
