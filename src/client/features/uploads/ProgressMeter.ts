const REPORT_EVERY_MS = 500;

/** The weight of the newest reading in the moving average of the speed. */
const SMOOTHING = 0.3;

export interface Reading {
  sent: number;
  bytesPerSecond: number | null;
}

/** Throttles the browser's progress events, and smooths the speed. */
export class ProgressMeter {
  private last: { sent: number; at: number } | undefined;
  private bytesPerSecond: number | null = null;

  constructor(private readonly size: number) {}

  /** Undefined if it is too soon for another reading, except at the first and last byte. */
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

  /** Call this after a pause, so that the pause does not lower the speed. */
  restart(): void {
    this.last = undefined;
  }
}
