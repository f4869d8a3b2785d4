import { setTimeout as sleep } from 'node:timers/promises';

import type { MovableClock } from './MovableClock';
import type { Waits } from './Waits';

/** Longer than any retry or timeout of the console, and far shorter than a session. */
const MAX_SKIP_MS = 300_000;

/** The console warns of a session's end this long before it. */
const WARNING_MS = 120_000;

/** When the first of the live sessions ends, or undefined if there is none. */
export type SessionsEnd = () => Promise<number | undefined>;

/** While the test awaits a verb and nothing is in flight, moves the clock to the next timer. */
export class TimeSkipper {
  /** Unset for a running server, whose clock cannot be moved. */
  sessionsEnd: SessionsEnd | undefined;
  private inFlight = 0;
  private awaited = 0;
  private skippedMs = 0;
  private isRunning = false;

  constructor(
    private readonly clock: MovableClock,
    private readonly waits: Waits,
  ) {}

  get isQuiet(): boolean {
    return this.inFlight === 0;
  }

  /** Time runs as usual until `work` settles. */
  async during<Value>(work: Promise<Value>): Promise<Value> {
    this.inFlight += 1;

    try {
      return await work;
    } finally {
      this.inFlight -= 1;
    }
  }

  /** Inside `during`, for a call that is only waiting for a timer. */
  async pause(milliseconds: number): Promise<void> {
    this.inFlight -= 1;
    await new Promise<void>((resolve) => this.clock.setTimer(resolve, milliseconds));
    this.inFlight += 1;
  }

  /** Skips time until `verb` settles. */
  until(verb: Promise<unknown>): void {
    const settle = (): void => void (this.awaited -= 1);

    this.awaited += 1;
    this.skippedMs = 0;
    verb.then(settle, settle);

    if (!this.isRunning) {
      this.isRunning = true;
      void this.run();
    }
  }

  stop(): void {
    this.sessionsEnd = undefined;
  }

  private async run(): Promise<void> {
    while (this.awaited > 0 && this.sessionsEnd) {
      // Lets the sagas, and the messages between tabs, come to rest.
      await sleep(1);

      const hasTimer =
        this.waits.wantsSessionEnd || this.clock.nextAt({ routine: false }) < Infinity;

      if (this.isQuiet && hasTimer) {
        // The query fails if the server is stopping, and then there is nothing to skip to.
        await this.sessionsEnd?.().then(
          (end) => this.skip(end),
          () => undefined,
        );
      }
    }

    this.isRunning = false;
  }

  private skip(sessionsEnd = Infinity): void {
    const now = this.clock.now();
    const warningAt = sessionsEnd - WARNING_MS;
    const next = this.clock.nextAt({ routine: false });

    if (!this.isQuiet || this.awaited === 0) {
      return;
    }

    if (next < warningAt && this.skippedMs + next - now <= MAX_SKIP_MS) {
      this.skippedMs += Math.max(next - now, 0);
      this.clock.advance(Math.max(next - now, 0));
    } else if (this.waits.wantsSessionEnd) {
      const target =
        [warningAt, sessionsEnd].find((at) => at > now && at < Infinity) ??
        this.clock.nextAt({ routine: true });

      this.clock.advance(target < Infinity ? Math.max(target - now, 0) : 0);
    }
  }
}
