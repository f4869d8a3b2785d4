import type { Instant, TableList } from '@server/platform/db/tables';

/** The requests that were approved or rejected in one period. */
export interface DecisionTotalRow {
  /** Counts only the requests that this user took part in. Empty counts all requests. */
  personId: string;
  period: Instant;
  readersId: string;
  currency: string;
  count: number;
  waitedMs: number;
  /** How many were approved with an amount. */
  spendCount: number;
  /** Their sum, split into two halves because it may exceed the safe integer range. */
  upperHalf: number;
  lowerHalf: number;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    decisionTotals: DecisionTotalRow;
  }
}

export const tables: TableList = {
  decisionTotals: { kind: 'data', createdIn: '0001-initial' },
};
