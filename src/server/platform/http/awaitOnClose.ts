import type { App } from './App';

type Track = <Result>(task: Promise<Result>) => Promise<Result>;

/** Makes shutdown wait for work that outlives its connection and still needs the database. */
export function awaitOnClose(app: App): Track {
  const running = new Set<Promise<unknown>>();

  app.addHook('onClose', () => Promise.allSettled(running));

  return (task) => {
    running.add(task);

    return task.finally(() => running.delete(task));
  };
}
