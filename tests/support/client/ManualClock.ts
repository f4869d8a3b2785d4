import { setImmediate } from 'node:timers/promises';

import type { Clock, Unsubscribe } from '@client/api/services';

interface Timer {
  at: number;
  callback: () => void;
}

/** Flushes all settled promises, and the sagas that wait for them. */
export async function settle(): Promise<void> {
  await setImmediate();
}

/** A clock that only moves when the test advances it. */
export class ManualClock implements Clock {
  private time = 0;
  private readonly timers = new Set<Timer>();

  now = (): number => this.time;

  setTimer = (callback: () => void, milliseconds: number): Unsubscribe => {
    const timer = { at: this.time + milliseconds, callback };
    this.timers.add(timer);

    return () => void this.timers.delete(timer);
  };

  async advance(milliseconds: number): Promise<void> {
    const end = this.time + milliseconds;

    while (true) {
      await settle();

      const [next] = [...this.timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);

      if (!next) {
        break;
      }

      this.timers.delete(next);
      this.time = Math.max(this.time, next.at);
      next.callback();
    }

    this.time = end;
  }

  /** Time passes and no timer fires, as on a sleeping laptop. */
  jump(milliseconds: number): void {
    this.time += milliseconds;
  }
}
