import type { App } from './App';

type Track = <Result>(work: Promise<Result>) => Promise<Result>;

/** For work that outlasts its connection: cut off by a shutdown, it still needs the database. */
export function awaitOnClose(app: App): Track {
  const running = new Set<Promise<unknown>>();

  app.addHook('onClose', () => Promise.allSettled(running));

  return (work) => {
    running.add(work);

    return work.finally(() => running.delete(work));
  };
}
