import type { SlotProps } from 'countersign/extension/client';
import { Callout } from 'countersign/extension/ui';
import type { ReactNode } from 'react';

import { BudgetNotices, isOverrun, useBalanceText } from './BudgetNotices';

export default function RequestPanel({ request }: SlotProps['requestPage']): ReactNode {
  const describe = useBalanceText();

  return (
    request.amount !== null && (
      <BudgetNotices requestId={request.id} currency={request.currency}>
        {(budget) => (
          <Callout tone={isOverrun(budget) ? 'warning' : 'info'}>{describe(budget)}</Callout>
        )}
      </BudgetNotices>
    )
  );
}
