import type { Browser, Page } from '@playwright/test';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds. */
  ts: number;
  dur?: number;
  args: { name?: string };
}

/** In milliseconds. */
export interface LongestTasks {
  ofAll: number;
  /** The longest task after the page's `performance.mark('mark')`, or overall without one. */
  afterMark: number;
}

/**
 * The longest tasks on the page's main thread during `work`. They are read from a trace, because
 * the Long Tasks API does not report tasks under 50 ms.
 */
export async function longestTasks(
  browser: Browser,
  page: Page,
  work: () => Promise<void>,
): Promise<LongestTasks> {
  await browser.startTracing(page, {
    categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'],
  });
  await work();

  const trace = await browser.stopTracing();
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const threads = traceEvents.filter(({ args }) => args.name === 'CrRendererMain');

  const tasks = traceEvents.filter(
    ({ name, pid, tid }) =>
      name === 'RunTask' && threads.some((thread) => thread.pid === pid && thread.tid === tid),
  );

  if (tasks.length === 0) {
    throw new Error('The trace shows no task on the main thread.');
  }

  const markedAt = traceEvents.find(({ name }) => name === 'mark')?.ts ?? 0;

  return { ofAll: longestOf(tasks), afterMark: longestOf(tasks.filter(({ ts }) => ts > markedAt)) };
}

function longestOf(tasks: TraceEvent[]): number {
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000;
}
