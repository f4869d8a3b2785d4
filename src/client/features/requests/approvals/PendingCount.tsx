import type { ReactNode } from 'react';

import { Badge } from '@client/ui/Badge';

import { useCountPendingQuery } from '..';

export function PendingCount(): ReactNode {
  const { total = 0, totalIsCapped } = useCountPendingQuery().data ?? {};

  return total > 0 && <Badge tone="info">{totalIsCapped ? `${total}+` : total}</Badge>;
}
