import type { Module } from 'countersign/extension/server';

import { chargeRequest, checkFiling, releaseRequest } from './charges';
import { budgetRoutes } from './routes';
import { migrations } from './tables';

export default {
  permissions: { 'budgets.manage': [] },
  migrations,
  routes: [budgetRoutes],
  subscribers: {
    'request.filing': checkFiling,
    'request.filed': chargeRequest,
    'request.resubmitted': chargeRequest,
    'request.rejected': releaseRequest,
    'request.withdrawn': releaseRequest,
    'request.cancelled': releaseRequest,

    async 'group.deleting'({ db }, { id }) {
      await db.deleteFrom('budgets').where('groupId', '=', id).execute();
    },
  },
} satisfies Module;
