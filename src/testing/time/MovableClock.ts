import type { Clock, Unsubscribe } from '@client/api/services';

interface Timer {
  at: number;
  callback: () => void;
  handle?: NodeJS.Timeout;
  isRoutine: boolean;
}

/** Runs in real time, so that retries fire by themselves, and can also be advanced. */
export class MovableClock implements Clock {
  private offset = 0;
  private isStopped = false;
  private readonly timers = new Set<Timer>();

  now = (): number => Date.now() + this.offset;

  /** A routine timer, such as a heartbeat, is not one that a flow waits for. */
  setTimer = (callback: () => void, milliseconds: number, isRoutine = false): Unsubscribe => {
    const timer: Timer = { at: this.now() + milliseconds, callback, isRoutine };

    if (!this.isStopped) {
      this.timers.add(timer);
      this.schedule(timer);
    }

    return () => this.remove(timer);
  };

  advance(milliseconds: number): void {
    if (!Number.isFinite(milliseconds) || milliseconds < 0) {
      throw new RangeError(`The clock moves forward only, and not by ${milliseconds} ms.`);
    }

    this.offset += Math.round(milliseconds);
    [...this.timers].sort((a, b) => a.at - b.at).forEach((timer) => this.schedule(timer));
  }

  /** When the next timer is due, or Infinity. */
  nextAt({ routine }: { routine: boolean }): number {
    return Math.min(
      ...[...this.timers].filter(({ isRoutine }) => routine || !isRoutine).map(({ at }) => at),
    );
  }

  stop(): void {
    this.isStopped = true;
    this.timers.forEach((timer) => this.remove(timer));
  }

  private schedule(timer: Timer): void {
    const fire = (): void => {
      this.remove(timer);
      timer.callback();
    };

    clearTimeout(timer.handle);
    timer.handle = setTimeout(fire, Math.max(0, timer.at - this.now()));
  }

  private remove(timer: Timer): void {
    clearTimeout(timer.handle);
    this.timers.delete(timer);
  }
}
