import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';

import type { S3Settings } from '../../config/s3Settings';
import { StartupError } from '../../errors/StartupError';
import { StorageUnavailableError } from '../StorageUnavailableError';
import type { Bucket } from './Bucket';
import { readProgress } from './checkpoints';
import { describeS3Error } from './describeS3Error';
import { MultipartUpload } from './MultipartUpload';
import { Spool } from './Spool';

const WITH_KMS = 'with KMS encryption, kms:Decrypt';

/** Tries each kind of call that the storage makes, and names the permission that is missing. */
export async function probeBucket(
  bucket: Bucket,
  scratch: string,
  settings: S3Settings,
): Promise<void> {
  const key = `probe-${randomUUID()}`;
  const spool = await Spool.open(scratch);

  async function attempt<Result>(permission: string, call: () => Promise<Result>): Promise<Result> {
    try {
      return await call();
    } catch (error) {
      throw error instanceof StorageUnavailableError
        ? new StartupError(describeS3Error(error, settings, permission))
        : error;
    }
  }

  const remove = async (): Promise<void> => {
    await attempt('s3:DeleteObject', () => bucket.delete(key));
    await attempt('s3:ListBucketMultipartUploads or s3:AbortMultipartUpload', () =>
      MultipartUpload.abortAll(bucket, key),
    );
  };

  try {
    await spool.add(Buffer.from(key));
    await attempt('s3:ListBucket', () => readProgress(bucket, key));
    await attempt('s3:PutObject', () => bucket.put(key, spool));

    try {
      await attempt(`s3:GetObject or, ${WITH_KMS}`, async () =>
        text((await bucket.get(key)).bytes),
      );

      const upload = await attempt('s3:PutObject for multipart uploads', () =>
        MultipartUpload.begin(bucket, key),
      );

      await attempt(`s3:PutObject for parts or, ${WITH_KMS}`, () => upload.putPart(1, spool));
      await attempt('s3:ListMultipartUploadParts', () => upload.complete(1));
      // Leaves one to abort, which needs a permission of its own.
      await attempt('s3:PutObject for multipart uploads', () => MultipartUpload.begin(bucket, key));
    } catch (error) {
      await remove().catch(() => undefined);

      throw error;
    }

    await remove();
  } finally {
    await spool.close();
  }
}
