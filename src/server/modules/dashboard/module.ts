import type { Module } from '@server/platform/module';

import { addDecisionToTotals, addNewcomersToTotals, removeCancelledSpend } from './decisionTotals';
import { overviewRoutes } from './routes';
import { tables } from './tables';

/** The home page's figures, from running totals. */
export const dashboardModule: Module = {
  tables,
  routes: [overviewRoutes],
  subscribers: {
    'request.approved': addDecisionToTotals,
    'request.rejected': addDecisionToTotals,
    'request.commented': addNewcomersToTotals,
    'request.shared': addNewcomersToTotals,
    'request.cancelled': removeCancelledSpend,
  },
};
