import type { Module } from '@server/platform/module';

import { addDecisionToTotals, addNewcomersToTotals, removeCancelledSpend } from './decisionTotals';
import { overviewRoutes } from './routes';

/** The home page's figures, from running totals. */
export const dashboardModule: Module = {
  routes: [overviewRoutes],
  subscribers: {
    'request.approved': addDecisionToTotals,
    'request.rejected': addDecisionToTotals,
    'request.commented': addNewcomersToTotals,
    'request.shared': addNewcomersToTotals,
    'request.cancelled': removeCancelledSpend,
  },
};
