interface Wait {
  check: () => void;
  fail: (error: unknown) => void;
  forget: () => void;
}

/** A scenario's pending waits. Each has a deadline, and a saga's error fails them all. */
export class Waits {
  readonly sagaErrors: Error[] = [];
  private readonly pending = new Set<Wait>();

  constructor(
    private readonly timeoutMs: number,
    private readonly describeScenario: () => string,
  ) {}

  /** Resolves to the first value of `find` that is not undefined. */
  until<Value>(what: string, find: () => Value | undefined): Promise<Value> {
    // Created here, so that its stack trace points to the waiting line of the test.
    const timedOut = new Error();

    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => {
        timedOut.message = `Waited ${this.timeoutMs} ms for ${what}.\n\n${this.describeScenario()}`;
        timedOut.stack = timedOut.stack?.replace(/^.*/, () => `Error: ${timedOut.message}`);
        wait.fail(timedOut);
      }, this.timeoutMs);

      const wait: Wait = {
        check() {
          const value = find();

          if (value !== undefined) {
            wait.forget();
            resolve(value);
          }
        },
        fail(error) {
          wait.forget();
          reject(error);
        },
        forget: () => {
          clearTimeout(deadline);
          this.pending.delete(wait);
        },
      };

      this.pending.add(wait);
      this.check();
    });
  }

  async within<Value>(what: string, promise: Promise<Value>): Promise<Value> {
    let isSettled: true | undefined;

    const settle = (): void => {
      isSettled = true;
      this.check();
    };

    promise.then(settle, settle);
    await this.until(what, () => isSettled);

    return promise;
  }

  check(): void {
    for (const wait of this.pending) {
      try {
        if (this.sagaErrors[0]) {
          wait.fail(this.sagaErrors[0]);
        } else {
          wait.check();
        }
      } catch (error) {
        wait.fail(error);
      }
    }
  }

  reportSagaError = (cause: unknown): void => {
    this.sagaErrors.push(new Error(`A saga threw: ${String(cause)}`, { cause }));
    this.check();
  };

  /** Leaves pending waits unsettled, since a rejection would surface in the next test. */
  stop(): void {
    this.pending.forEach((wait) => wait.forget());
  }
}
