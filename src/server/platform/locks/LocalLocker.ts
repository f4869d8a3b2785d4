import type { Lock, Locker, RequestRelease } from '@tus/server';

interface Turn {
  requestRelease: RequestRelease;
  ended: Promise<void>;
}

/**
 * An in-process lock for each upload. A new caller asks the previous one to release it. The locker
 * of @tus/server would busy-wait, and time out while a large upload is being finished.
 */
export class LocalLocker implements Locker {
  private readonly lastTurns = new Map<string, Turn>();

  newLock(id: string): Lock {
    let turn: Turn | undefined;
    let endTurn: (() => void) | undefined;

    return {
      lock: async (_signal, requestRelease) => {
        const previous = this.lastTurns.get(id);

        turn = { requestRelease, ended: new Promise((resolve) => (endTurn = resolve)) };
        this.lastTurns.set(id, turn);

        await previous?.requestRelease();
        await previous?.ended;
      },

      unlock: async () => {
        if (this.lastTurns.get(id) === turn) {
          this.lastTurns.delete(id);
        }

        endTurn?.();
      },
    };
  }
}
