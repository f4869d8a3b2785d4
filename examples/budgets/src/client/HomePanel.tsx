import LinearProgress from '@mui/material/LinearProgress';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useRead } from 'countersign/extension/client';
import { Panel, Section } from 'countersign/extension/ui';
import type { ReactNode } from 'react';

import { budgetListSchema } from '../contract';
import { isOverrun, useBalanceText } from './BudgetNotices';
import { useText } from './texts';

export default function HomePanel(): ReactNode {
  const t = useText();
  const describe = useBalanceText();
  const { data } = useRead({ path: '/api/budgets/applying', schema: budgetListSchema });

  if (!data?.items.length) {
    return null;
  }

  return (
    <Section heading={t('title')}>
      <Panel>
        {data.items.map((budget) => (
          <Stack key={budget.id} spacing={1} sx={{ p: 2 }}>
            <Typography id={budget.id} variant="body2">
              {describe(budget)}
            </Typography>
            <LinearProgress
              aria-labelledby={budget.id}
              variant="determinate"
              color={isOverrun(budget) ? 'warning' : 'primary'}
              value={Math.min(100, 100 - (100 * Number(budget.left)) / Number(budget.amount))}
            />
          </Stack>
        ))}
      </Panel>
    </Section>
  );
}
