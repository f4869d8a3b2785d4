import {
  AbortMultipartUploadCommand,
  type CompletedPart,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  ListMultipartUploadsCommand,
  ListPartsCommand,
  UploadPartCommand,
} from '@aws-sdk/client-s3';

import type { Bucket } from './Bucket';
import { s3ErrorCodeOf, requireFromS3 } from './S3Connection';
import type { Spool } from './Spool';

/** Completing an upload of thousands of parts takes S3 longer than any other call. */
const COMPLETE_TIMEOUT_FACTOR = 6;

export class MultipartUpload {
  private readonly target: { Bucket: string; Key: string; UploadId: string };

  constructor(
    private readonly bucket: Bucket,
    key: string,
    readonly id: string,
  ) {
    this.target = { ...bucket.locate(key), UploadId: id };
  }

  static async begin(bucket: Bucket, key: string): Promise<MultipartUpload> {
    const { UploadId } = await bucket.connection.call((client, options) =>
      client.send(new CreateMultipartUploadCommand(bucket.locate(key)), options),
    );

    return new MultipartUpload(bucket, key, requireFromS3(UploadId));
  }

  /** Includes uploads that a server started but crashed before recording. */
  static async abortAll(bucket: Bucket, key: string): Promise<void> {
    const { Bucket, Key } = bucket.locate(key);
    const { Uploads = [] } = await bucket.connection.call((client, options) =>
      client.send(new ListMultipartUploadsCommand({ Bucket, Prefix: Key }), options),
    );

    for (const { UploadId = '' } of Uploads.filter((upload) => upload.Key === Key)) {
      await new MultipartUpload(bucket, key, UploadId).abort();
    }
  }

  async putPart(PartNumber: number, spool: Spool): Promise<void> {
    const { ETag } = await this.bucket.connection.call((client, options, noteProgress) =>
      client.send(
        new UploadPartCommand({ ...this.target, ...spool.toBody(noteProgress), PartNumber }),
        options,
      ),
    );

    requireFromS3(ETag);
  }

  async complete(partCount: number): Promise<void> {
    const { connection } = this.bucket;
    const Parts = (await this.listParts()).slice(0, partCount);

    // With a part missing, S3 would silently join the others.
    if (Parts.at(-1)?.PartNumber !== partCount || Parts.length !== partCount) {
      throw new Error(`S3 lacks some of the ${partCount} parts of ${this.target.Key}.`);
    }

    const input = { ...this.target, MultipartUpload: { Parts } };

    const { ETag } = await connection.call(
      (client, options) => client.send(new CompleteMultipartUploadCommand(input), options),
      connection.idleTimeoutMs * COMPLETE_TIMEOUT_FACTOR,
    );

    requireFromS3(ETag);
  }

  private async listParts(): Promise<CompletedPart[]> {
    const parts: CompletedPart[] = [];
    let PartNumberMarker: string | undefined;

    do {
      const input = { ...this.target, PartNumberMarker };
      const page = await this.bucket.connection.call((client, options) =>
        client.send(new ListPartsCommand(input), options),
      );

      parts.push(...(page.Parts ?? []).map(({ PartNumber, ETag }) => ({ PartNumber, ETag })));
      PartNumberMarker = page.IsTruncated ? page.NextPartNumberMarker : undefined;
    } while (PartNumberMarker);

    return parts;
  }

  private async abort(): Promise<void> {
    try {
      await this.bucket.connection.call((client, options) =>
        client.send(new AbortMultipartUploadCommand(this.target), options),
      );
    } catch (error) {
      if (s3ErrorCodeOf(error) !== 'NoSuchUpload') {
        throw error;
      }
    }
  }
}
