import type { Instant } from '@server/platform/db/tables';

/** The requests that were approved or rejected in one period. */
export interface DecisionTotalRow {
  /** Counts only those that this user had a part in. Empty counts them all. */
  personId: string;
  period: Instant;
  readersId: string;
  currency: string;
  count: number;
  waitedMs: number;
  /** How many were approved with an amount. */
  spendCount: number;
  /** Their sum, in two halves, as the whole may be too large to be an exact number. */
  upperHalf: number;
  lowerHalf: number;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    decisionTotals: DecisionTotalRow;
  }
}
