import { afterEach } from '@jest/globals';

/** Call this at the top of a Jest file. Cleanups run after each test, in reverse order. */
export function cleanUpAfterEach(): (cleanUp: () => Promise<unknown>) => void {
  const deferred: (() => Promise<unknown>)[] = [];

  afterEach(async () => {
    for (const cleanUp of deferred.splice(0).reverse()) {
      await cleanUp();
    }
  });

  return (cleanUp) => void deferred.push(cleanUp);
}
