import pLimit from 'p-limit';

import type { Context } from '../context';
import { renderThumbnail } from './images';

/** Each takes one of Node's four worker threads, which disk access and passwords need too. */
const RENDERS_AT_ONCE = 2;

/** Makes each thumbnail when it is first asked for, and keeps it. A failure is kept too. */
export class Thumbnails {
  private readonly inTurn = pLimit(RENDERS_AT_ONCE);
  private readonly underway = new Map<string, Promise<Buffer | null>>();

  constructor(private readonly context: Context) {}

  get(fileId: string): Promise<Buffer | null> {
    const thumbnail =
      this.underway.get(fileId) ??
      this.findOrMake(fileId).finally(() => this.underway.delete(fileId));

    this.underway.set(fileId, thumbnail);

    return thumbnail;
  }

  private async findOrMake(fileId: string): Promise<Buffer | null> {
    const { db, storage } = this.context;

    const kept = await db
      .selectFrom('thumbnails')
      .select('bytes')
      .where('fileId', '=', fileId)
      .executeTakeFirst();

    if (kept) {
      return kept.bytes;
    }

    const bytes = await this.inTurn(() => storage.withLocalFile(fileId, renderThumbnail));

    // By way of the file's row, which may have been deleted meanwhile.
    const row = db
      .selectFrom('files')
      .select((select) => ['id', select.val(bytes).as('bytes')])
      .where('id', '=', fileId);

    await db
      .insertInto('thumbnails')
      .columns(['fileId', 'bytes'])
      .expression(row)
      .onConflict((conflict) => conflict.doNothing())
      .execute();

    return bytes;
  }
}
