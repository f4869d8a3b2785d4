const KIB = 1024;
const MIB = 1024 * KIB;

const FIRST = 4 * MIB;
const LARGEST = 32 * MIB;
const SMALLEST = 32 * KIB;

/** A fault can cost a whole chunk, so one should take about this long. */
const TARGET_MS = 2000;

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
    } else if (bytes > SMALLEST && milliseconds > 4 * TARGET_MS) {
      this.shrink();
    }
  }

  /** Also after a dropped socket: a proxy that finds a body too large may just hang up. */
  shrink(): void {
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
