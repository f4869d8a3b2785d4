import type { Feature } from 'countersign/extension/client';
import { Wallet } from 'lucide-react';

import { text } from './texts';

export default {
  pages: [
    {
      path: '/budgets',
      parent: '/admin',
      title: () => text('title'),
      icon: Wallet,
      permission: 'budgets.manage',
      page: () => import('./BudgetsPage'),
    },
  ],
  slots: {
    home: [() => import('./HomePanel')],
    requestForm: [() => import('./FormPanel')],
    requestPage: [() => import('./RequestPanel')],
  },
  permissions: {
    'budgets.manage': { label: () => text('permission'), hint: () => text('permissionHint') },
  },
} satisfies Feature;
