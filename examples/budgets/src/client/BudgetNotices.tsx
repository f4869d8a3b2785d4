import { useRead } from 'countersign/extension/client';
import { Callout, ErrorCallout, useFormats } from 'countersign/extension/ui';
import type { ReactNode } from 'react';

import { type Budget, budgetListSchema } from '../contract';
import { useText } from './texts';

interface BudgetNoticesProps {
  requestId?: string;
  currency: string;
  children: (budget: Budget) => ReactNode;
}

/** One notice for each budget that applies. A budget in another currency only says so. */
export function BudgetNotices({ requestId, currency, children }: BudgetNoticesProps): ReactNode {
  const t = useText();
  const { data, error, refetch } = useRead({
    path: '/api/budgets/applying',
    query: { requestId },
    schema: budgetListSchema,
  });

  if (!data) {
    return error && <ErrorCallout error={error} onRetry={refetch} />;
  }

  const counted = data.items.filter((budget) => budget.currency === currency);

  if (counted.length > 0) {
    return counted.map((budget) => <div key={budget.id}>{children(budget)}</div>);
  }

  return data.items.map((budget) => (
    <Callout key={budget.id} tone="info">
      {t('otherCurrency', { group: budget.groupName, currency: budget.currency })}
    </Callout>
  ));
}

/** Says what is left, or by how much the budget is overrun. */
export function useBalanceText(): (budget: Budget) => string {
  const t = useText();
  const { money } = useFormats();

  return ({ groupName: group, left, amount, currency, isCharged }) => {
    const params = { group, amount: money(amount, currency) };

    return isOverrun({ left })
      ? t('overBy', { ...params, over: money(left.slice(1), currency) })
      : t(isCharged ? 'leftAfter' : 'leftOf', { ...params, left: money(left, currency) });
  };
}

export function isOverrun({ left }: Pick<Budget, 'left'>): boolean {
  return left.startsWith('-');
}
