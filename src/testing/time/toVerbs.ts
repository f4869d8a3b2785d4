import type { TimeSkipper } from './TimeSkipper';

/** These end a verb that the test has walked away from, as when it closes the tab. */
const ABANDONED_CODES = ['dropped', 'cancelled'];

/** Knows when the test awaits it, which a plain promise does not. */
class VerbPromise<Value> extends Promise<Value> {
  onAwait: (() => void) | undefined;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  override then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    if (onFulfilled) {
      this.onAwait?.();
    }

    return super.then(onFulfilled, onRejected);
  }
}

/** Runs a verb, and may run it again. */
export type RunVerb = (name: string, run: () => unknown) => unknown;

/** Makes functions skip time while they are awaited, and fail with the caller's stack trace. */
export function toVerbs<Verbs extends object>(
  functions: Verbs,
  time: TimeSkipper,
  runVerb: RunVerb = (_name, run) => run(),
): Verbs {
  const entries = Object.entries(functions) as [string, (...args: unknown[]) => unknown][];

  function toVerb(name: string, run: (...args: unknown[]) => unknown): unknown {
    return function verb(...args: unknown[]): unknown {
      const caller: { stack?: string } = {};

      Error.captureStackTrace(caller, verb);

      const result = runVerb(name, () => run(...args));

      if (!(result instanceof Promise)) {
        return result;
      }

      const promise = new VerbPromise((resolve, reject) => {
        result.then(resolve, (error: Error & { code?: string }) => {
          const frames = caller.stack?.split('\n').filter((line) => /^\s+at /.test(line)) ?? [];

          error.stack = [`${error.name}: ${error.message}`, ...frames.slice(0, 3)].join('\n');

          // A released flow may never await `visit`, which once returned nothing.
          if (name === 'visit' || ABANDONED_CODES.includes(error.code ?? '')) {
            promise.catch(() => undefined);
          }

          reject(error);
        });
      });

      promise.onAwait = () => time.until(result);

      return promise;
    };
  }

  return Object.fromEntries(entries.map(([name, run]) => [name, toVerb(name, run)])) as Verbs;
}
