import type { FastifyBaseLogger } from 'fastify';

import type { Context } from '@server/app/openContext';

const TIME_LIMIT_MS = 2000;

export type Findings = Record<'database' | 'storage', 'ok' | 'failed'>;

/** Whether this server should be sent calls. */
export class Readiness {
  isStopping = false;

  private underway: Promise<Findings> | undefined;

  constructor(
    private readonly context: Context,
    private readonly log: FastifyBaseLogger,
  ) {}

  /** Anyone may ask, so callers who overlap share one check. */
  check(): Promise<Findings> {
    this.underway ??= this.checkBoth().finally(() => (this.underway = undefined));

    return this.underway;
  }

  private async checkBoth(): Promise<Findings> {
    const { context } = this;

    const [database, storage] = await Promise.all([
      this.judge('database', context.db.selectFrom('counters').select('name').execute()),
      this.judge('storage', context.storage.check()),
    ]);

    return { database, storage };
  }

  private async judge(part: keyof Findings, answer: Promise<unknown>): Promise<'ok' | 'failed'> {
    let timer: NodeJS.Timeout | undefined;

    const silence = new Promise((_resolve, reject) => {
      timer = setTimeout(reject, TIME_LIMIT_MS, new Error(`No answer in ${TIME_LIMIT_MS} ms.`));
    });

    try {
      await Promise.race([answer, silence]);

      return 'ok';
    } catch (error) {
      this.log.warn({ err: error }, `The ${part} is not ready.`);

      return 'failed';
    } finally {
      clearTimeout(timer);
    }
  }
}
