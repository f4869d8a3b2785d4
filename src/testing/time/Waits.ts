interface Wait {
  check: () => void;
  fail: (error: unknown) => void;
  forget: () => void;
  needsSessionEnd: boolean;
}

/** A scenario's pending waits. Each has a deadline, and a saga's error fails them all. */
export class Waits {
  readonly sagaErrors: Error[] = [];
  private readonly pending = new Set<Wait>();

  constructor(
    private readonly timeoutMs: number,
    private readonly describeScenario: () => string,
  ) {}

  /** Whether a wait can only end once a session has idled out. */
  get wantsSessionEnd(): boolean {
    return [...this.pending].some(({ needsSessionEnd }) => needsSessionEnd);
  }

  /** Resolves to the first value of `find` that is not undefined. */
  until<Value>(
    what: string,
    find: () => Value | undefined,
    needsSessionEnd = false,
  ): Promise<Value> {
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => {
        wait.fail(
          new Error(`Waited ${this.timeoutMs} ms for ${what}.\n\n${this.describeScenario()}`),
        );
      }, this.timeoutMs);

      const wait: Wait = {
        needsSessionEnd,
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

  /** `guard` may throw to end the wait early. */
  async within<Value>(what: string, promise: Promise<Value>, guard?: () => void): Promise<Value> {
    let isSettled: true | undefined;

    const settle = (): void => {
      isSettled = true;
      this.check();
    };

    promise.then(settle, settle);
    await this.until(what, () => isSettled ?? void guard?.());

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
