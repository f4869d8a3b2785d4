import type { Bucket } from './Bucket';
import { checkpointAt, deleteCheckpoints, type Progress } from './checkpoints';
import { MultipartUpload } from './MultipartUpload';
import type { Spool } from './Spool';

const MAX_PARTS = 10_000;

/** Release 0.1 doubled the size of parts this often, and its unfinished uploads go on that way. */
const PARTS_PER_DOUBLING = 1000;

/** All parts but the last are equal, as R2 demands, so their size has to fit the whole object. */
function partBytesFor(objectBytes: number, smallest: number): number {
  return Math.max(smallest, Math.ceil(objectBytes / MAX_PARTS));
}

/**
 * Writes one object part by part, and can stop at any byte for another server to resume. A part's
 * byte range depends only on its number, so sending one twice is harmless.
 */
export class ObjectWriter {
  byteCount = 0;
  private partBytes: number;
  private partCount = 0;
  private doublesParts = false;
  private upload: MultipartUpload | undefined;
  private checkpoints: string[] = [];

  constructor(
    private readonly bucket: Bucket,
    private readonly key: string,
    private readonly spool: Spool,
    private readonly smallestPartBytes: number,
    objectBytes: number,
  ) {
    this.partBytes = partBytesFor(objectBytes, smallestPartBytes);
  }

  async resume({ byteCount, checkpoints }: Progress): Promise<void> {
    if (byteCount === 0) {
      return;
    }

    const { bytes, metadata } = await this.bucket.get(checkpointAt(this.key, byteCount));

    for await (const chunk of bytes as AsyncIterable<Buffer>) {
      await this.spool.add(chunk);
    }

    this.byteCount = byteCount;
    this.checkpoints = checkpoints;
    this.doublesParts = metadata.partbytes === undefined;
    this.partBytes = Number(metadata.partbytes ?? this.smallestPartBytes);

    if (metadata.upload) {
      this.upload = new MultipartUpload(this.bucket, this.key, metadata.upload);
      this.partCount = Number(metadata.parts);
    }
  }

  async add(bytes: AsyncIterable<Buffer>, afterPart?: () => Promise<void>): Promise<void> {
    for await (let chunk of bytes) {
      while (chunk.length > 0) {
        if (this.roomInPart === 0) {
          await this.sendPart();
          await afterPart?.();
        }

        const fitting = chunk.subarray(0, this.roomInPart);

        await this.spool.add(fitting);
        this.byteCount += fitting.length;
        chunk = chunk.subarray(fitting.length);
      }
    }
  }

  async saveCheckpoint(): Promise<void> {
    const checkpoint = checkpointAt(this.key, this.byteCount);

    if (this.byteCount === 0 || this.checkpoints.includes(checkpoint)) {
      return;
    }

    if (this.roomInPart === 0) {
      await this.sendPart();
    }

    const metadata = {
      ...(this.upload && { upload: this.upload.id, parts: String(this.partCount) }),
      ...(!this.doublesParts && { partbytes: String(this.partBytes) }),
    };

    await this.bucket.put(checkpoint, this.spool, metadata);
    await deleteCheckpoints(this.bucket, this.checkpoints);
    this.checkpoints = [checkpoint];
  }

  async finish(): Promise<void> {
    if (!this.upload) {
      return this.bucket.put(this.key, this.spool);
    }

    if (this.spool.size > 0) {
      await this.sendPart();
    }

    await this.upload.complete(this.partCount);
  }

  private get roomInPart(): number {
    const doublings = this.doublesParts ? Math.floor(this.partCount / PARTS_PER_DOUBLING) : 0;

    return this.partBytes * 2 ** doublings - this.spool.size;
  }

  private async sendPart(): Promise<void> {
    this.upload ??= await MultipartUpload.begin(this.bucket, this.key);

    await this.upload.putPart(this.partCount + 1, this.spool);
    await this.spool.empty();
    this.partCount += 1;
  }
}
