import type { Readable } from 'node:stream';

import type { S3Settings } from '../../config/s3Settings';
import type { ByteRange, FileStorage, Placement } from '../FileStorage';
import { StorageUnavailableError } from '../StorageUnavailableError';
import { Bucket } from './Bucket';
import { deleteCheckpoints, fileKeyOf, readProgress } from './checkpoints';
import { MultipartUpload } from './MultipartUpload';
import { ObjectWriter } from './ObjectWriter';
import { probeBucket } from './probeBucket';
import { s3ErrorCodeOf, S3Connection } from './S3Connection';
import { prepareScratch, withScratchCopy } from './scratch';
import { Spool } from './Spool';

const defaultTuning = { idleTimeoutMs: 10_000, firstPartBytes: 8 * 1024 * 1024, maxObjectBytes: 0 };

/** Resolves once every kind of call has been tried on a probe object. */
export async function openS3Storage(
  settings: S3Settings,
  scratch: string,
  tuning: Partial<typeof defaultTuning> = {},
): Promise<FileStorage> {
  const { idleTimeoutMs, firstPartBytes, maxObjectBytes } = { ...defaultTuning, ...tuning };
  const connection = new S3Connection(settings, idleTimeoutMs);
  const bucket = new Bucket(connection, settings.bucket, settings.prefix);

  await prepareScratch(scratch);
  await probeBucket(bucket, scratch, settings);

  return new S3Storage(bucket, scratch, firstPartBytes, maxObjectBytes);
}

/** It keeps all state in the bucket, so any server can handle the next call. */
class S3Storage implements FileStorage {
  constructor(
    private readonly bucket: Bucket,
    private readonly scratch: string,
    private readonly firstPartBytes: number,
    /** Sizes the parts of an object whose length is not known beforehand. */
    private readonly maxObjectBytes: number,
  ) {}

  check(): Promise<void> {
    return this.bucket.check();
  }

  /** A bucket does not tell how much room it has. */
  async requireSpace(): Promise<void> {}

  write(key: string, bytes: AsyncIterable<Buffer>): Promise<void> {
    return this.withWriter(key, async (writer) => {
      await writer.add(bytes);
      await writer.finish();
    });
  }

  append(key: string, bytes: AsyncIterable<Buffer>, { offset, size }: Placement): Promise<void> {
    return this.withWriter(
      key,
      async (writer) => {
        const progress = await readProgress(this.bucket, key);

        // A call that timed out has succeeded after all. The client will ask for the offset again.
        if (progress.isComplete || progress.byteCount !== offset) {
          throw new StorageUnavailableError(new Error(`${key} is no longer at byte ${offset}.`));
        }

        await writer.resume(progress);
        await writer.add(bytes, () => writer.saveCheckpoint());
        await (writer.byteCount === size ? writer.finish() : writer.saveCheckpoint());
      },
      size,
    );
  }

  async countBytes(key: string): Promise<number> {
    return (await readProgress(this.bucket, key)).byteCount;
  }

  async complete(key: string): Promise<void> {
    const progress = await readProgress(this.bucket, key);

    if (!progress.isComplete) {
      await this.withWriter(key, async (writer) => {
        await writer.resume(progress);
        await writer.finish();
      });
    }

    await this.removeChunks(key, progress.checkpoints);
  }

  async read(key: string, range?: ByteRange): Promise<Readable> {
    try {
      return (await this.bucket.get(key, range)).bytes;
    } catch (error) {
      throw s3ErrorCodeOf(error) === 'NoSuchKey'
        ? Object.assign(new Error(`The bucket has no ${key}.`), { code: 'ENOENT' })
        : error;
    }
  }

  async withLocalFile<Result>(
    key: string,
    use: (path: string) => Promise<Result>,
  ): Promise<Result> {
    return withScratchCopy(this.scratch, await this.read(key), use);
  }

  async remove(key: string): Promise<void> {
    await this.removeChunks(key, (await readProgress(this.bucket, key)).checkpoints);
    await this.bucket.delete(key);
  }

  async *listKeys(): AsyncGenerator<string> {
    let previous: string | undefined;

    for await (const object of this.bucket.list('')) {
      const key = fileKeyOf(object.key);

      if (key !== previous) {
        yield key;
      }

      previous = key;
    }
  }

  private async removeChunks(key: string, checkpoints: string[]): Promise<void> {
    await deleteCheckpoints(this.bucket, checkpoints);
    await MultipartUpload.abortAll(this.bucket, key);
  }

  private async withWriter(
    key: string,
    use: (writer: ObjectWriter) => Promise<void>,
    size = this.maxObjectBytes,
  ): Promise<void> {
    const spool = await Spool.open(this.scratch);

    try {
      await use(new ObjectWriter(this.bucket, key, spool, this.firstPartBytes, size));
    } catch (error) {
      // A lifecycle rule has removed the parts. Keeping the checkpoints would leave the upload
      // stuck.
      if (s3ErrorCodeOf(error) === 'NoSuchUpload') {
        await deleteCheckpoints(this.bucket, (await readProgress(this.bucket, key)).checkpoints);
      }

      throw s3ErrorCodeOf(error) === 'QuotaExceeded'
        ? Object.assign(new Error('The bucket is full.', { cause: error }), { code: 'ENOSPC' })
        : error;
    } finally {
      await spool.close();
    }
  }
}
