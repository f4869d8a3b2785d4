import { afterEach } from '@jest/globals';

/** Call it at the top of a Jest file. What is deferred runs after each test, last first. */
export function cleanUpAfterEach(): (cleanUp: () => Promise<unknown>) => void {
  const deferred: (() => Promise<unknown>)[] = [];

  afterEach(async () => {
    for (const cleanUp of deferred.splice(0).reverse()) {
      await cleanUp();
    }
  });

  return (cleanUp) => void deferred.push(cleanUp);
}
