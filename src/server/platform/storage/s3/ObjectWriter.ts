import type { Bucket } from './Bucket';
import { checkpointAt, deleteCheckpoints, type Progress } from './checkpoints';
import { MultipartUpload } from './MultipartUpload';
import type { Spool } from './Spool';

/**
 * S3 allows 10,000 parts. Doubling the size every thousand parts covers its maximum object size.
 */
const PARTS_PER_DOUBLING = 1000;

/**
 * Writes one object part by part, and can stop at any byte for another server to resume. A part's
 * byte range depends only on its number, so sending one twice is harmless.
 */
export class ObjectWriter {
  byteCount = 0;
  private partCount = 0;
  private upload: MultipartUpload | undefined;
  private checkpoints: string[] = [];

  constructor(
    private readonly bucket: Bucket,
    private readonly key: string,
    private readonly spool: Spool,
    private readonly firstPartBytes: number,
  ) {}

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

    const metadata = this.upload && { upload: this.upload.id, parts: String(this.partCount) };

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
    const doublings = Math.floor(this.partCount / PARTS_PER_DOUBLING);

    return this.firstPartBytes * 2 ** doublings - this.spool.size;
  }

  private async sendPart(): Promise<void> {
    this.upload ??= await MultipartUpload.begin(this.bucket, this.key);

    await this.upload.putPart(this.partCount + 1, this.spool);
    await this.spool.empty();
    this.partCount += 1;
  }
}
