import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';

/** The SHA-256 and CRC-32 of a file's first `size` bytes. */
export class Checksum {
  size = 0;
  private crc = 0;
  private readonly hash = createHash('sha256');

  add(chunk: Buffer): void {
    this.hash.update(chunk);
    this.crc = crc32(chunk, this.crc);
    this.size += chunk.length;
  }

  /** Hashes the bytes as they stream through. */
  async *watch(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of bytes) {
      this.add(chunk);

      yield chunk;
    }
  }

  toCrc32(): string {
    return this.crc.toString(16).padStart(8, '0');
  }

  toHex(): string {
    return this.hash.copy().digest('hex');
  }
}
