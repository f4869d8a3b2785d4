import type { FastifyBaseLogger } from 'fastify';

import type { Context } from '../context';

const TIME_LIMIT_MS = 2000;

export type CheckResults = Record<'database' | 'storage', 'ok' | 'failed'>;

/** Whether this server is ready for traffic. */
export class Readiness {
  isStopping = false;

  private underway: Promise<CheckResults> | undefined;

  constructor(
    private readonly context: Context,
    private readonly log: FastifyBaseLogger,
  ) {}

  /** The endpoint is public, so concurrent callers share one check. */
  check(): Promise<CheckResults> {
    this.underway ??= this.checkBoth().finally(() => (this.underway = undefined));

    return this.underway;
  }

  private async checkBoth(): Promise<CheckResults> {
    const { context } = this;

    const [database, storage] = await Promise.all([
      this.checkPart('database', context.checkDatabase()),
      this.checkPart('storage', context.storage.check()),
    ]);

    return { database, storage };
  }

  private async checkPart(
    part: keyof CheckResults,
    check: Promise<unknown>,
  ): Promise<'ok' | 'failed'> {
    let timer: NodeJS.Timeout | undefined;

    const timeout = new Promise((_resolve, reject) => {
      timer = setTimeout(reject, TIME_LIMIT_MS, new Error(`No answer in ${TIME_LIMIT_MS} ms.`));
    });

    try {
      await Promise.race([check, timeout]);

      return 'ok';
    } catch (error) {
      this.log.warn({ err: error }, `The ${part} is not ready.`);

      return 'failed';
    } finally {
      clearTimeout(timer);
    }
  }
}
