import { createHash } from 'node:crypto';

/** The SHA-256 of a file's first `size` bytes. */
export class Checksum {
  size = 0;
  private readonly hash = createHash('sha256');

  add(chunk: Buffer): void {
    this.hash.update(chunk);
    this.size += chunk.length;
  }

  /** Hashes the bytes as they stream through. */
  async *watch(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of bytes) {
      this.add(chunk);

      yield chunk;
    }
  }

  toHex(): string {
    return this.hash.copy().digest('hex');
  }
}
