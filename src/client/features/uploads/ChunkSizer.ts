const KIB = 1024;
const MIB = 1024 * KIB;

const FIRST = 4 * MIB;
const LARGEST = 64 * MIB;
const SMALLEST = 32 * KIB;

/** Chunks grow until one takes about this long. */
const TARGET_MS = 4000;

/** Finds the size of chunk that suits the line and any proxy on it. One serves the whole queue. */
export class ChunkSizer {
  size = FIRST;
  private ceiling = LARGEST;

  /** Until the first chunk is answered, the upload has no URL to resume or cancel it by. */
  get firstSize(): number {
    return Math.min(this.size, FIRST);
  }

  accepted(bytes: number, milliseconds: number): void {
    if (bytes >= this.size && milliseconds < TARGET_MS) {
      this.size = Math.min(this.size * 2, this.ceiling);
    }
  }

  /** A proxy that finds a body too large may hang up instead of saying so. */
  dropped(): void {
    this.size = Math.max(Math.floor(this.size / 2), Math.min(SMALLEST, this.ceiling));
  }

  /** False if there is no smaller size left to try. */
  refused(bytes: number): boolean {
    if (bytes <= SMALLEST) {
      return false;
    }

    this.ceiling = Math.min(this.ceiling, Math.max(Math.floor(bytes / 2), SMALLEST));
    this.size = Math.min(this.size, this.ceiling);

    return true;
  }
}
