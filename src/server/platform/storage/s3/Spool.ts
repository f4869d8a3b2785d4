import { createHash, randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';

const CHUNK_BYTES = 128 * 1024;

export interface RequestBody {
  Body: Readable;
  ContentLength: number;
  ContentMD5: string;
}

/**
 * Buffers one request body on the local disk. S3 needs the length up front, and buffering in memory
 * would cost one part for each slow upload.
 */
export class Spool {
  size = 0;
  private hash = createHash('md5');

  private constructor(private readonly file: FileHandle) {}

  static async open(folder: string): Promise<Spool> {
    const path = join(folder, randomUUID());
    const file = await open(path, 'ax+', 0o600);

    // Unlink it at once, so that it is freed however the process exits.
    await rm(path);

    return new Spool(file);
  }

  async add(chunk: Buffer): Promise<void> {
    await this.file.appendFile(chunk);
    this.hash.update(chunk);
    this.size += chunk.length;
  }

  toBody(noteProgress: () => void): RequestBody {
    const body = Readable.from(this.read(this.size, noteProgress), { objectMode: false });

    return {
      // After an early error response it may read a closed file, and the SDK handles no stream
      // errors.
      Body: body.on('error', () => undefined),
      ContentLength: this.size,
      ContentMD5: this.hash.copy().digest('base64'),
    };
  }

  async empty(): Promise<void> {
    await this.file.truncate();
    this.hash = createHash('md5');
    this.size = 0;
  }

  close(): Promise<void> {
    return this.file.close();
  }

  /** A file stream would close the file when a call fails, which would prevent a retry. */
  private async *read(size: number, noteProgress: () => void): AsyncGenerator<Buffer> {
    for (let position = 0; position < size; position += CHUNK_BYTES) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - position));
      const { bytesRead } = await this.file.read({ buffer: chunk, position });

      noteProgress();

      yield chunk.subarray(0, bytesRead);
    }
  }
}
