import type { SlotProps } from 'countersign/extension/client';
import { Callout, useFormats } from 'countersign/extension/ui';
import type { ReactNode } from 'react';

import type { Budget } from '../contract';
import { BudgetNotices } from './BudgetNotices';
import { useText } from './texts';

/** Only advice: the server decides, as it files. */
export default function FormPanel({ values, requestId }: SlotProps['requestForm']): ReactNode {
  const t = useText();
  const { money } = useFormats();

  function describe({ groupName, available, amount, currency, onOverrun }: Budget): ReactNode {
    const left = Number(available) > 0 ? available : '0';
    const params = {
      group: groupName,
      left: money(left, currency),
      amount: money(amount, currency),
    };

    return Number(values.amount) > Number(left) ? (
      <Callout tone="warning">
        {t(onOverrun === 'warn' ? 'wouldWarn' : 'wouldRefuse', params)}
      </Callout>
    ) : (
      <Callout tone="info">{t('leftOf', params)}</Callout>
    );
  }

  return (
    <BudgetNotices requestId={requestId} currency={values.currency}>
      {describe}
    </BudgetNotices>
  );
}
