import type { Migration } from 'countersign/extension/server';

export interface BudgetRow {
  id: string;
  groupId: string;
  minorUnits: number;
  currency: string;
  startsOn: string;
  endsOn: string;
  onOverrun: 'warn' | 'refuse';
}

declare module 'countersign/extension/server' {
  interface Tables {
    budgets: BudgetRow;
    /** What a request holds of a budget, in the budget's currency. */
    budgetCharges: { budgetId: string; requestId: string; minorUnits: number };
  }
}

export const migrations: Record<string, Migration> = {
  '0001-budgets': {
    async up({ schema }) {
      await schema
        .createTable('budgets')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('group_id', 'text', (column) => column.notNull())
        .addColumn('minor_units', 'bigint', (column) => column.notNull())
        .addColumn('currency', 'text', (column) => column.notNull())
        .addColumn('starts_on', 'text', (column) => column.notNull())
        .addColumn('ends_on', 'text', (column) => column.notNull())
        .addColumn('on_overrun', 'text', (column) => column.notNull())
        .execute();
      await schema
        .createTable('budget_charges')
        .addColumn('budget_id', 'text', (column) =>
          column.notNull().references('budgets.id').onDelete('cascade'),
        )
        .addColumn('request_id', 'text', (column) => column.notNull())
        .addColumn('minor_units', 'bigint', (column) => column.notNull())
        .addPrimaryKeyConstraint('budget_charges_key', ['budget_id', 'request_id'])
        .execute();
      await schema
        .createIndex('budget_charges_request')
        .on('budget_charges')
        .column('request_id')
        .execute();
    },
  },
};
