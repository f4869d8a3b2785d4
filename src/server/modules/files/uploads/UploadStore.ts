import type { Readable } from 'node:stream';

import { DataStore, ERRORS, Metadata, Upload } from '@tus/server';

import type { Context } from '@server/platform/context';
import { Checksum } from '@server/platform/storage/Checksum';

import type { UploadRow } from '../tables';
import { finishUpload } from './finishUpload';
import { findUpload, isFinished, postponeExpiry, removeUpload } from './uploads';

/** Past this, the longest-idle upload's checksum is evicted, and later recomputed from storage. */
const MAX_RUNNING_CHECKSUMS = 10_000;

/**
 * A @tus/server store on our database and storage. The stock file store neither syncs nor
 * distinguishes a full disk from other errors. Every method runs under the upload's lock, and none
 * reports the full length before the file is in the library.
 */
export class UploadStore extends DataStore {
  override extensions = ['creation', 'creation-with-upload', 'termination', 'expiration'];

  private readonly checksums = new Map<string, Checksum>();

  constructor(private readonly context: Context) {
    super();
  }

  /** The route has added the row, with its `Idempotency-Key`. An empty file is finished here. */
  override create({ id }: Upload): Promise<Upload> {
    return this.getUpload(id);
  }

  override async getUpload(id: string): Promise<Upload> {
    const upload = await this.find(id);

    return new Upload({
      id,
      size: upload.size,
      offset: await this.settle(upload),
      metadata: upload.metadata === null ? undefined : Metadata.parse(upload.metadata),
    });
  }

  override async write(stream: Readable, id: string, offset: number): Promise<number> {
    const upload = await this.find(id);

    // A retry of the creation request may have overtaken the original.
    if (offset !== (await this.settle(upload))) {
      throw ERRORS.INVALID_OFFSET;
    }

    if (offset === upload.size) {
      stream.resume();

      return offset;
    }

    // Destroying the stream would hide a storage error behind an "aborted".
    const bytes: AsyncIterable<Buffer> = stream.iterator({ destroyOnReturn: false });
    const watched = this.checksumAt(id, offset)?.watch(bytes) ?? bytes;

    await postponeExpiry(this.context, id);
    await this.context.storage.append(id, watched, { offset, size: upload.size });

    return this.settle(upload);
  }

  override async remove(id: string): Promise<void> {
    this.checksums.delete(id);
    await removeUpload(this.context, id);
  }

  private async find(id: string): Promise<UploadRow> {
    const upload = await findUpload(this.context.db, id);

    if (!upload) {
      throw ERRORS.FILE_NOT_FOUND;
    }

    return upload;
  }

  /** Returns the offset, and finishes the upload if all its bytes have arrived. */
  private async settle(upload: UploadRow): Promise<number> {
    if (isFinished(upload)) {
      return upload.size;
    }

    const offset = await this.context.storage.countBytes(upload.id);

    if (offset === upload.size) {
      await finishUpload(this.context, upload, this.checksums.get(upload.id));
      this.checksums.delete(upload.id);
    }

    return offset;
  }

  /** The running checksum, if it has seen exactly the bytes that storage has kept. */
  private checksumAt(id: string, offset: number): Checksum | undefined {
    const checksum = offset === 0 ? new Checksum() : this.checksums.get(id);

    this.checksums.delete(id);

    if (checksum?.size !== offset) {
      return undefined;
    }

    const [longestIdle] = this.checksums.keys();

    if (longestIdle && this.checksums.size >= MAX_RUNNING_CHECKSUMS) {
      this.checksums.delete(longestIdle);
    }

    this.checksums.set(id, checksum);

    return checksum;
  }
}
