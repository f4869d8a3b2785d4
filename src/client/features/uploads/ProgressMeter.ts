const REPORT_EVERY_MS = 500;

/** How much the newest reading counts in the speed. */
const SMOOTHING = 0.3;

export interface Reading {
  sent: number;
  bytesPerSecond: number | null;
}

/** Thins the browser's progress events out to a few readings, with a steady speed. */
export class ProgressMeter {
  private last: { sent: number; at: number } | undefined;
  private bytesPerSecond: number | null = null;

  constructor(private readonly size: number) {}

  /** Undefined if it is too soon for another reading. The first and the last byte never wait. */
  read(sent: number, at: number): Reading | undefined {
    const { last } = this;

    if (last && at - last.at < REPORT_EVERY_MS && sent < this.size) {
      return undefined;
    }

    if (last && sent >= last.sent && at > last.at) {
      const speed = (1000 * (sent - last.sent)) / (at - last.at);

      this.bytesPerSecond = Math.round(
        SMOOTHING * speed + (1 - SMOOTHING) * (this.bytesPerSecond ?? speed),
      );
    }

    this.last = { sent, at };

    return { sent, bytesPerSecond: this.bytesPerSecond };
  }

  /** After a break, which must not count as slowness. */
  restart(): void {
    this.last = undefined;
  }
}
