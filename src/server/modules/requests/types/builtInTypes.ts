import type { StepDefinition, TypeDefinition } from '@contract/requests/requestTypes';
import type { Database } from '@server/platform/db/tables';

import { insertType } from './revisions';

const steps: StepDefinition[] = [
  { name: 'Approval', roles: ['approver', 'admin'], userIds: [] },
  {
    name: 'Admin sign-off',
    roles: ['admin'],
    userIds: [],
    threshold: { amount: '1000.00', currency: 'USD' },
  },
];

const stepsInChinese = { Approval: '审批', 'Admin sign-off': '管理员复核' };

const purchaseOrder: TypeDefinition = {
  key: 'purchase-order',
  name: 'Purchase order',
  hasAmount: true,
  defaultCurrency: 'USD',
  fields: [
    { name: 'supplier', kind: 'text', label: 'Supplier' },
    { name: 'neededBy', kind: 'date', label: 'Needed by' },
    { name: 'lineItems', kind: 'lineItems', label: 'Line items' },
  ],
  steps,
  translations: {
    zh: {
      ...stepsInChinese,
      'Purchase order': '采购单',
      Supplier: '供应商',
      'Needed by': '需求日期',
      'Line items': '明细',
    },
  },
};

const workOrder: TypeDefinition = {
  key: 'work-order',
  name: 'Work order',
  hasAmount: true,
  defaultCurrency: 'USD',
  fields: [
    { name: 'location', kind: 'text', label: 'Location' },
    { name: 'priority', kind: 'choice', label: 'Priority', options: ['Low', 'Normal', 'Urgent'] },
    { name: 'dueOn', kind: 'date', label: 'Due on' },
    { name: 'hours', kind: 'number', label: 'Estimated hours' },
    { name: 'stopsWork', kind: 'checkbox', label: 'Work must stop meanwhile' },
  ],
  steps,
  translations: {
    zh: {
      ...stepsInChinese,
      'Work order': '工单',
      Location: '地点',
      Priority: '优先级',
      Low: '低',
      Normal: '普通',
      Urgent: '紧急',
      'Due on': '完成期限',
      'Estimated hours': '预计工时',
      'Work must stop meanwhile': '期间需要停工',
    },
  },
};

export const builtInTypes = [purchaseOrder, workOrder];

/** Adds those that are missing. From then on they are the admin's to change, like any other. */
export function installBuiltInTypes(database: Database): Promise<void> {
  return database.transaction().execute(async (db) => {
    for (const definition of builtInTypes) {
      await insertType(db, definition);
    }
  });
}
