import { Readable } from 'node:stream';

import {
  DeleteObjectCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
} from '@aws-sdk/client-s3';

import type { ByteRange } from '../FileStorage';
import { StorageUnavailableError } from '../StorageUnavailableError';
import { requireFromS3, type S3Connection, timedOut } from './S3Connection';
import type { Spool } from './Spool';

const CHECK_MS = 3000;

export interface ListedObject {
  key: string;
  size: number;
}

type Metadata = Record<string, string>;

/** The objects under one prefix of a bucket. */
export class Bucket {
  constructor(
    readonly connection: S3Connection,
    readonly name: string,
    readonly prefix: string,
  ) {}

  locate(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.name, Key: this.prefix + key };
  }

  async check(): Promise<void> {
    const input = { Bucket: this.name, Prefix: this.prefix, MaxKeys: 1 };

    const page = await this.connection.call(
      (client, options) => client.send(new ListObjectsV2Command(input), options),
      Math.min(CHECK_MS, this.connection.idleTimeoutMs),
    );

    requireFromS3(page.IsTruncated);
  }

  async *list(beginning: string): AsyncGenerator<ListedObject> {
    let ContinuationToken: string | undefined;

    do {
      const input = { Bucket: this.name, Prefix: this.prefix + beginning, ContinuationToken };
      const page = await this.connection.call((client, options) =>
        client.send(new ListObjectsV2Command(input), options),
      );

      for (const { Key = '', Size = 0 } of page.Contents ?? []) {
        yield { key: Key.slice(this.prefix.length), size: Size };
      }

      ContinuationToken = requireFromS3(page.IsTruncated) ? page.NextContinuationToken : undefined;
    } while (ContinuationToken);
  }

  async put(key: string, spool: Spool, Metadata?: Metadata): Promise<void> {
    const { ETag } = await this.connection.call((client, options, noteProgress) =>
      client.send(
        new PutObjectCommand({ ...this.locate(key), ...spool.toBody(noteProgress), Metadata }),
        options,
      ),
    );

    requireFromS3(ETag);
  }

  async get(key: string, range?: ByteRange): Promise<{ bytes: Readable; metadata: Metadata }> {
    const input = { ...this.locate(key), Range: range && `bytes=${range.start}-${range.end}` };
    const {
      Body,
      ETag,
      Metadata = {},
    } = await this.connection.call((client, options) =>
      client.send(new GetObjectCommand(input), options),
    );

    const body = Body as Readable;

    if (ETag === undefined) {
      body.destroy();
    }

    requireFromS3(ETag);

    const bytes = Readable.from(withIdleTimeout(body, this.connection.idleTimeoutMs), {
      objectMode: false,
    });

    return { bytes: bytes.once('close', () => body.destroy()), metadata: Metadata };
  }

  async delete(key: string): Promise<void> {
    await this.connection.call((client, options) =>
      client.send(new DeleteObjectCommand(this.locate(key)), options),
    );
  }
}

/** Only the wait for S3 is timed. A reader may pause for as long as it likes. */
async function* withIdleTimeout(body: Readable, idleTimeoutMs: number): AsyncGenerator<Buffer> {
  const startTimer = (): NodeJS.Timeout =>
    setTimeout(() => body.destroy(timedOut()), idleTimeoutMs);
  let timer = startTimer();

  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      clearTimeout(timer);

      yield chunk;

      timer = startTimer();
    }
  } catch (error) {
    throw new StorageUnavailableError(error);
  } finally {
    clearTimeout(timer);
  }
}
